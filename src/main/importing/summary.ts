// An import in a few lines, for the chat and the command line alike.
import { TEXTS } from '../../languages/texts';
import { secretVariableName } from '../../shared/recording';
import type { Import } from './import';

const MOST_NAMED = 10;

export function describeImport(job: Import): string[] {
  const texts = TEXTS[job.plan.language].importing;
  const { counts, queue, passwords } = job;
  const failures = job.indexesOf('failed').map((index) => {
    const { stop, reason = '' } = job.states[index] ?? {};
    return `• ${job.titleOf(index)}: ${texts.results.at(stop?.part, reason)}`;
  });
  const secrets = counts.saved > 0 ? passwords.named.map(([name]) => secretVariableName(name)) : [];
  return [
    texts.summary(job.name, texts.counts(counts), counts.waiting > 0),
    ...failures.slice(0, MOST_NAMED),
    ...(queue.length > 0 ? [texts.helpWaits(queue.length)] : []),
    ...(secrets.length > 0 ? [texts.secrets(secrets)] : []),
  ];
}
