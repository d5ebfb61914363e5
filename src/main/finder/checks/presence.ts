// Claims that a text or a thing is there, or is not.
import type { Condition } from '../../../shared/action';
import type { Link, Target } from '../../../shared/target';
import { unquote } from '../../language/masking';
import type { Noun } from '../../language/nouns';
import type { Reference } from '../../language/reference';
import { targetOf, type Scene } from '../plans/plan';
import { anything, leaders, type Candidate } from '../search/candidate';
import { find } from '../search/find';
import { isKind } from '../search/kinds';
import { LIKENESS } from '../search/similarity';
import type { About, Test } from './test';
import { NAMED_BY_TEXT, plainReferences, shows, TONE, wording } from './wording';

const TRUE_NOW = 0.15;
const ERROR_WORDS = /error|valid|warn|错误|报错|失败/i;
const ANY_ERROR: Link = {
  by: 'css',
  selector: '[role=alert]:not([class*=success], [class*=info]), [class*=error], .invalid-feedback, .alert-danger',
};
const SELECTORS: Partial<Record<Noun, Link>> = {
  dialog: { by: 'role', role: 'dialog' },
  notice: { by: 'role', role: 'alert' },
  table: { by: 'role', role: 'table' },
  spinner: {
    by: 'css',
    selector:
      '[aria-busy=true], [role=progressbar], [class*=spinner], [class*=loader], [class*=loading-mask], .loading',
  },
};
const ROLES: Partial<Record<Noun, string>> = {
  button: 'button',
  link: 'link',
  checkbox: 'checkbox',
  tab: 'tab',
  field: 'textbox',
  textbox: 'textbox',
  switch: 'switch',
};

export function shownTest(
  scene: Scene,
  phrase: string,
  not: boolean | undefined,
  score: number,
  place?: Candidate,
): Test {
  const text = wording(scene.view, phrase, place?.node);
  const isShown = shows(scene.view, text, place?.node);
  // For "is not shown", a reading whose text does show must win, or a false check would pass.
  return {
    score: score + (isShown ? TRUE_NOW : 0),
    isLastResort: !isShown && !place,
    node: place?.node,
    condition: async () => ({ is: 'shown', text, not, ...(place && { target: await targetOf(scene, place, 'read') }) }),
  };
}

/** A thing that is not there cannot be located, so it is described by its kind. */
function absentTarget({ name, noun }: Reference, label: string): Target | undefined {
  const role = noun && ROLES[noun];
  if (role && name) return { chain: [{ by: 'role', role, name }], label: name };
  const kind = noun === 'notice' && ERROR_WORDS.test(label) ? ANY_ERROR : noun && SELECTORS[noun];
  const link = name === '' || TONE.test(name) ? kind : undefined;
  return link && { chain: [link, { by: 'visible' }, { by: 'nth', index: 0 }], label };
}

export function presenceTests(scene: Scene, { subject, not }: About<'presence'>): Test[] {
  const { view } = scene;
  const references = plainReferences(subject);
  const kinds = references.filter(
    ({ noun, name }) => noun && (name === '' || TONE.test(name) || !NAMED_BY_TEXT.includes(noun)),
  );
  const isAboutErrors = ERROR_WORDS.test(subject) && kinds.some(({ noun }) => noun === 'notice');
  const phrase = isAboutErrors || kinds.some(({ name }) => TONE.test(name)) ? 'message' : subject;
  const isThing = ({ noun, via, node, score }: Candidate): boolean =>
    score >= LIKENESS.nearMeaning &&
    (kinds.length > 0 || via !== 'text' ? noun !== undefined && isKind(view, node, noun) : false);
  const isWrongTone = ({ node }: Candidate): boolean =>
    phrase !== subject && /error|danger|invalid|fail|warn/i.test(node.hints ?? '') !== isAboutErrors;
  const things = leaders(find(view, phrase, anything).filter((one) => isThing(one) && !isWrongTone(one)));
  const [thing] = things;
  const absent = kinds.map((reference) => absentTarget(reference, subject)).findLast(Boolean);
  const visible = (target: Target): Condition => ({ is: 'visible', target, not });
  const isLiteral = shows(view, unquote(subject)) && kinds.every(({ name }) => name !== '');
  return [
    ...(thing && !isLiteral
      ? [
          {
            score: 1.1,
            condition: async () =>
              visible(await targetOf(scene, thing, thing.via ? 'type' : 'read', thing.via ? undefined : subject)),
          },
        ]
      : []),
    ...(absent && !isLiteral ? [{ score: 1, condition: () => visible(absent) }] : []),
    shownTest(scene, subject, not, view.lenient ? 0.5 : 0.7),
  ];
}
