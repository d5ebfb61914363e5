// Which tests a request to run means. A test may place an order, so a word with no part in it leads to a question.
import { patternsOf } from '../../../languages/words';
import { escapeRegExp } from '../../../shared/mask';
import { findAddress } from './address';

const LONGEST_REQUEST = 2000;

const words = patternsOf('running');
/** Only Latin words need an edge, since Chinese has no spaces. */
const whole = (source: string): RegExp =>
  new RegExp(String.raw`(?:(?<![a-z\d_-])|(?![a-z\d_-]))${source}(?:(?![a-z\d_-])|(?<![a-z\d_-]))`, 'gi');

const OWN_WORD = new RegExp(`^(?:${Object.values(words).join('|')})$`, 'i');
/** Such a name, as that of a test called all-tests, counts only after a word for its kind. */
const isOwnWording = (name: string): boolean => name.split(/[- ]/).every((word) => OWN_WORD.test(word));
const QUESTION = new RegExp(String.raw`(?:[?？]|${patternsOf('questions').yesNoEnding})\s*$`);
const REQUEST = new RegExp(patternsOf('questions').request, 'i');
const DOUBTFUL = new RegExp(words.doubtful, 'i');

interface Known {
  tests: string[];
  tags: string[];
  environments: string[];
}

export interface RunRequest extends Omit<Known, 'environments'> {
  environment?: string;
  /** An address that was given in place of an environment. */
  address?: string;
  /** On the recorded site, whatever environment is chosen. */
  asRecorded: boolean;
  all: boolean;
  failed: boolean;
  ticked: boolean;
  /** What had no part. */
  leftOver: string;
}

/** A question or a report asks for nothing. */
function askingPart(message: string): string {
  if (message.length > LONGEST_REQUEST || (QUESTION.test(message) && !REQUEST.test(message))) return '';
  return message.replace(new RegExp(words.past, 'gi'), ' ');
}

export const hasRunVerb = (message: string): boolean => whole(words.verb).test(askingPart(message));

/** How sure it is that a message asks for these tests to be run. Only `plainly` is acted on without a question. */
export function asksToRun(message: string, request: RunRequest): 'plainly' | 'perhaps' | undefined {
  const asking = askingPart(message);
  if (!choosesTests(request) || asking === '') return undefined;
  if (hasRunVerb(message) || whole(words.weakVerb).test(asking))
    return request.leftOver === '' && !DOUBTFUL.test(message) ? 'plainly' : 'perhaps';
  return asking === message && (request.failed || request.ticked || request.environment) ? 'perhaps' : undefined;
}

export const choosesTests = ({ tests, tags, all, failed, ticked }: RunRequest): boolean =>
  all || failed || ticked || tests.length + tags.length > 0;

export function readRunRequest(message: string, known: Known): RunRequest {
  let rest = message
    .slice(0, LONGEST_REQUEST)
    .normalize('NFKC')
    .replace(/^\/\S+/, '')
    .replace(/\s+/g, ' ');
  const take = (source: string): boolean => rest !== (rest = rest.replace(whole(source), '\n'));
  const spelled = (name: string): string => escapeRegExp(name.normalize('NFKC')).replace(/[- ]/g, '[- ]');
  const asRecorded = take(`${words.on} ?${words.recordedSite}`);
  const environments = new Set<string>();
  const found = { tests: [] as string[], tags: [] as string[] };
  const written = findAddress(rest);
  const address = written && !Object.values(known).flat().includes(written.text) ? written : undefined;
  if (address) rest = `${address.before.replace(whole(`${words.on} ?$`), '')}\n${address.after}`;
  const namesTag = whole(words.tag).test(rest);

  // The longest name goes first, so that the test login-as-admin is not taken for the tag login.
  const names = (['environments', 'tags', 'tests'] as const).flatMap((kind) =>
    known[kind].map((name) => ({ kind, name })),
  );
  for (const { kind, name } of names.sort((a, b) => b.name.length - a.name.length)) {
    if (!rest.toLowerCase().includes(name.normalize('NFKC').toLowerCase().split(/[- ]/)[0] ?? '')) continue;
    const isAlso = (other: keyof Known): boolean =>
      kind !== other && known[other].some((one) => one.toLowerCase() === name.toLowerCase());
    if (kind === 'environments') {
      const isPlain = !isAlso('tags') && !isAlso('tests') && !isOwnWording(name);
      if (take(`${words.on} ?(?:the )?${spelled(name)}`) || (isPlain && take(spelled(name)))) environments.add(name);
    } else if (
      kind === 'tags' &&
      !namesTag &&
      isAlso('tests') &&
      whole(`(?:${words.test} ${spelled(name)}|${spelled(name)} ${words.test})`).test(rest)
    )
      continue;
    else if (take((isOwnWording(name) ? `${words[kind === 'tags' ? 'tag' : 'test']} ` : '') + spelled(name)))
      found[kind].push(name);
  }
  // Beside a test's name, "failed" may describe that test or add others, so it is left over.
  const failed = found.tests.length === 0 && take(words.failed);
  const [ticked, all, tests] = [words.ticked, words.all, words.tests].map(take);
  take(`(?:${[words.verb, words.weakVerb, words.test, words.tag, words.filler].join('|')})`);
  const [environment, ...others] = environments;
  return {
    ...found,
    environment,
    address: address?.text,
    asRecorded,
    all: Boolean(all || tests),
    failed,
    ticked: Boolean(ticked),
    leftOver: [rest.replace(/[^\p{L}\p{N}_-]+/gu, ' '), ...others, message.length > LONGEST_REQUEST ? '…' : '']
      .join(' ')
      .replace(/ +/g, ' ')
      .trim(),
  };
}
