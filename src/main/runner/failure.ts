// A script fails in Playwright's words. These are the tester's.
import { TEXTS } from '../../languages/texts';
import type { Reason } from '../../shared/failure';
import type { Language } from '../../shared/language';
import { loadProblemIn } from '../page/driver/navigate';

const FAILED_STEP = /^Step (\d+) \((.*?)\) failed: (?=[A-Za-z])/s;
const LOCATOR = /(?:strict mode violation:|waiting for) ((?:getBy|locator\().*)/;
/** What a check saw instead: in the words of Playwright's `expect`, or of the one in scripts from before 1.11.0. */
const FOUND = /^Received(?: string| array)?: +"?(.*?)"?$|^Expected .*, but found "(.*)"\.$/m;
const NAME = /(?:name: |getBy(?:Label|Placeholder|Text|Title|AltText)\()'((?:\\.|[^'\\])*)'/g;

interface ScriptFailure {
  /** Missing when it failed outside its steps. */
  step?: number;

  reason: string;
}

function reasonIn(message: string): Reason | undefined {
  const count = /resolved to (\d+) elements/.exec(message)?.[1];
  if (count) return { is: 'ambiguous', count: Number(count) };
  const url = /(?:net::ERR_\w+ at|navigating to) "?([^\s"]+)/.exec(message)?.[1];
  if (url) return { is: 'loadFailed', url, cause: message.includes('Timeout') ? 'slow' : loadProblemIn(message) };
  if (/element\(s\) not found|waiting on the predicate/.test(message)) return { is: 'missing' };
  if (/crashed/i.test(message)) return { is: 'crashed' };
  if (message.includes('has been closed')) return { is: 'tabClosed' };
  if (message.includes('intercepts pointer events')) return { is: 'covered', by: '' };
  if (message.includes('not enabled')) return { is: 'disabled' };
  if (message.includes('not editable')) return { is: 'readOnly' };
  if (/not visible|resolved to hidden/.test(message)) return { is: 'hidden' };
  if (message.includes('did not find some options') || message.includes('did not change its state'))
    return { is: 'notTaken' };
  if (message.includes('Timeout') && LOCATOR.test(message))
    return { is: message.includes('locator resolved to') ? 'unreachable' : 'missing' };
  return /^\w+\.\w+: /.test(message) ? { is: 'unexpected' } : undefined;
}

export function explainScriptFailure(failure: string, language: Language): ScriptFailure {
  const [start, number, description = ''] = FAILED_STEP.exec(failure) ?? [];
  if (start === undefined) return { reason: failure };
  // The app shows its own picture.
  const message = failure.slice(start.length).replace(/\nPicture: .*$/, '');
  const { failures, runner } = TEXTS[language];
  const [, received, foundBefore] = FOUND.exec(message) ?? [];
  const found = received ?? foundBefore;
  const reason = found === undefined ? reasonIn(message) : undefined;
  const locator = LOCATOR.exec(message)?.[1]?.replace(/ resolved to .*/, '') ?? '';
  const element = [...locator.matchAll(NAME)].at(-1)?.[1]?.replace(/\\(.)/g, '$1');
  // The script's own helpers fail in plain words.
  const own = found === undefined ? message : runner.found(found.replaceAll('\\n', ' '));
  const words = reason && failures.explain(reason, { element, step: description, factsOnly: true });
  return { step: Number(number), reason: words ?? own };
}
