import type { Step } from '../../../shared/step';
import { fillsPassword, valueOf, valueVariable } from '../../../shared/step-parts';
import type { StepList } from '../step-list';

/** What neither Claude nor a report is shown: the secrets, and the passwords that steps keep as they were typed. */
export function withheld(list: StepList, steps: Step[] = list.steps): string[] {
  const typed = steps.filter(fillsPassword).map((step) => {
    const value = valueOf(step);
    return typeof value === 'string' ? value : (list.values[valueVariable(step) ?? ''] ?? '');
  });
  return [...new Set([...list.secrets.values, ...typed])].filter(Boolean);
}
