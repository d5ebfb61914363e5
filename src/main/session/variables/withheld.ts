import type { ActiveRecording } from '../recording/active';
import { fillsPassword, valueOf, valueVariable } from '../recording/step-value';

/** What neither Claude nor a report is shown: the secrets, and the passwords that steps keep as they were typed. */
export function withheld({ list, replay }: ActiveRecording): string[] {
  const steps = replay?.rows().flatMap(({ step }) => step ?? []) ?? list.steps;
  const typed = steps.filter(fillsPassword).map((step) => {
    const value = valueOf(step);
    return typeof value === 'string' ? value : (list.values[valueVariable(step) ?? ''] ?? '');
  });
  return [...new Set([...list.secrets.values, ...typed])].filter(Boolean);
}
