// Puts a check into the form in which it can fail, and asks where it might hold whatever the site does.
import { describeAction } from '../../../languages/describe';
import { clearestOf } from '../../reader/marks';
import { decodeAddress, findErrors, readDialogTitles, readHeading, textPattern } from '../../../runtime';
import type { ActionOf } from '../../../shared/action';
import type { Condition } from '../../../shared/condition';
import { showText } from '../../../shared/text';
import { proofOfPage, shows } from '../../reader/facts';
import { fullText } from '../../view/view';
import { acting, type ObservedPage, type Resolution } from '../resolution';
import { locateNode } from '../targets';
import { provedAbsence } from './absence';

export type Verification = ActionOf<'check' | 'wait'>;
type Of<Is extends Condition['is']> = Extract<Condition, { is: Is }>;

const isNamedBy = (name: string, text: string): boolean => clearestOf(name, [text], String) !== undefined;

/** What shows that this is the page of that name: its own heading, else its title or its address. */
async function arrival(observed: ObservedPage, wanted: Of<'heading'>): Promise<Condition> {
  const { page, view } = observed;
  const { not } = wanted;
  const name = showText(wanted.text);
  if (/^(?:https?:|\/)/.test(name)) return { is: 'url', text: name, match: 'contains', not };
  const headings = await Promise.all([readHeading(page), readHeading(page, 1)]);
  const rank = headings.findIndex((text) => isNamedBy(name, text));
  const heading = headings[rank];
  if (heading !== undefined) {
    // A count or a number in it is another next time.
    const [text = heading] = heading.split(/\s*\S*\d\S*\s*/).filter((part) => isNamedBy(name, part));
    return {
      is: 'heading',
      text,
      match: text === heading ? 'equals' : 'contains',
      rank: rank === 1 ? 1 : undefined,
      not,
    };
  }
  const proof = proofOfPage(view, name);
  // A heading of a card, or a button that leads to that page, is no proof. A form that signs in is.
  const isOwn =
    proof &&
    (proof.submits
      ? view.nodes.some(({ inputType }) => inputType === 'password')
      : !/^h\d$/.test(proof.tag) || !headings[0]);
  const title = view.title
    .split(/\s+[-–—|·•:]\s+|[|｜_]|\s*[-–—]\s*(?=\p{Script=Han})/u)
    .find((part) => isNamedBy(name, part));
  if (isOwn && (!title || !proof.submits))
    return {
      is: 'visible',
      target: await locateNode(observed, { node: proof }, 'type', fullText(proof) || undefined),
      not,
    };
  if (title) return { is: 'title', text: title, match: 'contains', not };
  const path = decodeAddress(view.url)
    .replace(/^\w+:\/\/[^/]*/, '')
    .replace(/\?[^#]*/, '');
  const segment = path.split(/[/#.]/).findLast((part) => part !== '' && isNamedBy(name, part.replace(/[-_]/g, ' ')));
  if (segment) return { is: 'url', text: segment, match: 'contains', not };
  return headings[0] ? wanted : { is: 'title', text: name, match: 'contains', not };
}

/** The title as a script reads it. Where none is open, "no dialog" cannot pass on a title that was misread. */
async function dialog({ page }: ObservedPage, wanted: Of<'dialog'>): Promise<Condition> {
  const titles = await readDialogTitles(page);
  const { text, not } = wanted;
  if (text === undefined || titles.some((title) => textPattern(showText(text)).test(title))) return wanted;
  return {
    ...wanted,
    text: not && titles.length === 0 ? undefined : (clearestOf(showText(text), titles, String) ?? text),
  };
}

/** What only looks like an error is let off if it was there before the last action. Otherwise the tester decides. */
async function noErrors(observed: ObservedPage, action: Verification): Promise<Resolution> {
  const errors = await findErrors(observed.page);
  if (errors.length === 0 || errors.some(({ isDoubtful }) => !isDoubtful)) return acting(action);
  const besides = errors.map(({ text }) => text);
  const lenient: Verification = { ...action, condition: { is: 'errors', not: true, besides } };
  const [before] = observed.past.views;
  if (before && besides.every((text) => shows(before.view, text))) return acting(lenient);
  const label = describeAction(lenient, observed.context.language);
  const options = [{ label, words: [], choose: () => Promise.resolve(acting(lenient)) }];
  return { kind: 'choice', lookedFor: besides.join(' · '), doubt: 'looksLikeError', options };
}

export async function proved(observed: ObservedPage, action: Verification, isQuoted = false): Promise<Resolution> {
  const { condition } = action;
  switch (condition.is) {
    case 'heading':
      return acting({ ...action, condition: await arrival(observed, condition) });
    case 'dialog':
      return acting({ ...action, condition: await dialog(observed, condition) });
    case 'errors':
      return action.type === 'check' && condition.not ? noErrors(observed, action) : acting(action);
    default:
      return provedAbsence(observed, action, isQuoted);
  }
}
