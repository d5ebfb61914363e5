import { TEXTS } from '../../languages/texts';
import type { Language } from '../../shared/language';
import type { RunProgress, TestProgress } from '../../shared/results';
import { labelOf } from '../suite/rows';
import { describeProblem } from '../suite/summary';

/** XML 1.0 has no way to hold these, not even as references. */
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const escape = (text: string): string =>
  text.replace(FORBIDDEN, '\ufffd').replace(/[&<>"\t\n\r]/g, (one) => `&#${one.charCodeAt(0)};`);

const attributes = (all: Record<string, string | number>): string =>
  Object.entries(all)
    .map(([name, value]) => ` ${name}="${escape(String(value))}"`)
    .join('');

function verdictOf(test: TestProgress, details: string | undefined, language: Language): string {
  const { skipped, statuses } = TEXTS[language].runs;
  const message = describeProblem(test, language);
  switch (test.status) {
    case 'failed':
      return `<failure${attributes({ message })}>${escape(details ?? message).replaceAll('&#10;', '\n')}</failure>`;
    case 'skipped':
      return `<skipped${attributes({ message })}/>`;
    // A file from a run that was cut short must not read as a success.
    case 'waiting':
    case 'running':
      return `<error${attributes({ message: skipped.stopped })}/>`;
    default:
      return message && `<system-out>${escape(`${statuses[test.status]}: ${message}`)}</system-out>`;
  }
}

/** `details` has the longer account of each failure, by its label. */
export function printJunit(
  { tests, startedAt, environment }: RunProgress,
  details: Map<string, string>,
  language: Language,
): string {
  const count = (...statuses: TestProgress['status'][]): number =>
    tests.filter(({ status }) => statuses.includes(status)).length;
  const suite = environment ? `auto-e2e (${environment})` : 'auto-e2e';
  const totals = { name: suite, tests: tests.length, failures: count('failed'), errors: count('waiting', 'running') };
  const time = ((Date.now() - startedAt) / 1000).toFixed(3);
  const timestamp = new Date(startedAt).toISOString().slice(0, 19);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes({ ...totals, time })}>`,
    `  <testsuite${attributes({ ...totals, skipped: count('skipped'), time, timestamp })}>`,
    ...tests.map((test) => {
      const name = labelOf(test, language);
      const head = attributes({ name, classname: 'auto-e2e', time: (test.seconds ?? 0).toFixed(3) });
      return `    <testcase${head}>${verdictOf(test, details.get(name), language)}</testcase>`;
    }),
    '  </testsuite>',
    '</testsuites>\n',
  ].join('\n');
}
