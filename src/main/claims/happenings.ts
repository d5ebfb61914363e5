// Claims about what a step brought about: an error or none, a dialog, an open menu, the focus, a page, a download.
import { hasValue } from '../reader/facts';
import { isKind } from '../view/kinds';
import { spokenName } from '../view/labels';
import { thingsOf } from '../view/things';
import { previousIn } from '../view/traits';
import { closest, contains, firstLine, fullText, subtree, type Node, type View } from '../view/view';
import { checking, oneOf, refusing, spot, type ClaimReader, type Draft, type Scene } from './claim';
import { fieldsNamed } from './subjects';
import type { Words } from './words';

const nameOf = (view: View, index: number): string => (view.nodes[index] ? spokenName(view, view.nodes[index]) : '');

export const erring: ClaimReader = (words, scene) => {
  const cue = words.first('errorFree', 'error') ?? words.first('invalid');
  if (!cue || words.isOrder) return undefined;
  const not = cue.name === 'errorFree' || words.has('not', 'closes', 'closed') || undefined;
  const bare = words.without(cue, 'error', 'invalid', 'not', 'closes', 'closed', 'opens', 'says', 'contains');
  // A quotation is the field's name where the page has one so called, and else the message.
  const quotes = bare.tokens
    .filter((at) => words.sentence.tokens[at]?.kind === 'quote')
    .map((from) => ({ from, to: from + 1 }));
  const message = quotes.find((quote) => fieldsNamed(scene, words.part(quote.from, quote.to)).length === 0);
  const rest = bare.without(message);
  const isOfField = scene.pointed ?? (rest.has('it') && !not);
  const fields =
    (rest.name !== '' && rest.without('shown', 'page').name !== '') || isOfField ? fieldsNamed(scene, rest) : [];
  const isNamed =
    (fields.length > 0 && (isOfField ?? false) !== false) ||
    rest.naming(fields, ({ node }) => [nameOf(scene.view, node)]).length > 0 ||
    (fields.length > 0 && rest.leftover.length > 0);
  if (isNamed && (words.isStatement || words.has('shown', 'contains') || words.isChinese || not)) {
    const text = message && words.said(message);
    return oneOf(
      fields.map((pick) =>
        checking({ is: 'fieldError', target: spot(pick, 'type', nameOf(scene.view, pick.node)), text, not }, words),
      ),
    );
  }
  if (!not || message || cue.name === 'invalid') return undefined;
  const leftover = rest.without('dialog', 'vague', 'joiner').leftover.filter((word) => !/^or$/i.test(word));
  return leftover.length === 0 ? oneOf([checking({ is: 'noErrors' }, words)]) : undefined;
};

export const dialogsIn = (view: View): Node[] =>
  view.nodes.filter((node) => node.area === 'dialog' && !node.hidden && fullText(node) !== '');

export function titleOf(view: View, dialog: Node): string {
  const heading = subtree(view, dialog).find(({ area }) => area === 'heading');
  return firstLine((heading && fullText(heading)) || dialog.names?.[0]?.text || fullText(dialog));
}

/** What was so before the last action already is not its doing. */
const wasSo = ({ earlier: [before], steps }: Scene, test: (view: View) => boolean): boolean =>
  before ? test(before.view) : steps.length === 0;

export const dialogging: ClaimReader = (words, scene) => {
  const noun = words.first('dialog');
  const verb = words.first('closes', 'closed') ?? words.first('opens', 'open', 'shown') ?? words.first('not');
  if (!noun || !verb || words.has('orders')) return undefined;
  const not = /^close/.test(verb.name) !== words.has('not') || undefined;
  const { view, earlier } = scene;
  // "Close the dialog" is an order, as long as there is one to close.
  const holds = dialogsIn(view).length > 0 !== Boolean(not);
  if (!words.isStatement && (verb.from < noun.from ? words.isOrder : !holds && words.isChinese)) return undefined;
  const rest = words.without('dialog', verb, 'not', 'opens', 'closes', 'open', 'closed', 'named');
  const known = [view, ...earlier.map((one) => one.view)]
    .slice(not ? 0 : 0, not ? undefined : 1)
    .flatMap((one) => dialogsIn(one).map((node) => ({ title: titleOf(one, node), text: fullText(node) })));
  const [byTitle] = rest.naming(known, ({ title }) => [title]);
  const [byText] = rest.naming(known, ({ text }) => text.split('\n'));
  // "The dialog shows Saved" is about a text.
  if (verb.name === 'shown' && verb.from > noun.from && rest.part(verb.to).leftover.length > 0) return undefined;
  const isTitled = byTitle && rest.without(...byTitle.tokens).leftover.length === 0;
  const leftover = isTitled ? [] : rest.without(...(byText?.tokens ?? [])).leftover;
  if (leftover.length > 0 && known.length > 0 && !words.mentions('asserts') && !words.isStatement && !holds)
    return undefined;
  const title = isTitled
    ? byTitle.item.title
    : rest.leftover.length > 0
      ? (byText?.item.title ?? (not ? undefined : rest.name))
      : undefined;
  const isOpenIn = (one: View): boolean =>
    dialogsIn(one).some((node) =>
      title === undefined
        ? not || dialogsIn(view).some((now) => titleOf(view, now) === titleOf(one, node))
        : titleOf(one, node) === title,
    );
  const isChange = /^(?:opens|closes)$/.test(verb.name) && !words.has('not', 'waits') && !words.mentions('still');
  if (isChange && holds && wasSo(scene, (before) => isOpenIn(before) !== Boolean(not))) return refusing('alreadySo');
  return oneOf([checking({ is: 'dialog', text: title, not }, words)], byText || not ? leftover : []);
};

function openersNamed({ view, pointed }: Scene, words: Words): Node[] {
  const openers = thingsOf(view).all.filter(
    ({ node }) =>
      !node.hidden &&
      subtree(view, node)
        .slice(0, 4)
        .some(({ expanded }) => expanded !== undefined) &&
      node.control,
  );
  const named = words
    .naming(openers, ({ labels }) => labels.map(({ text }) => text))
    .filter(({ tokens }) => words.without(...tokens).leftover.length === 0);
  if (named.length > 0) return named.filter(({ grade }) => grade === named[0]?.grade).map(({ item }) => item.node);
  const atHand = pointed ?? previousIn(view);
  const used = openers.filter(({ node }) => atHand && (contains(node, atHand) || contains(atHand, node)));
  return words.leftover.length > 0 ? [] : (used.length > 0 ? used : openers).map(({ node }) => node);
}

export const expanding: ClaimReader = (words, scene) => {
  const verb =
    words.first('expands', 'expanded', 'collapses', 'collapsed') ??
    (words.has('menu') ? words.first('opens', 'open', 'closes', 'closed') : undefined);
  if (!verb || words.has('orders') || (!words.isStatement && words.content[0] === verb.from)) return undefined;
  const { view } = scene;
  const not = /^c/.test(verb.name) !== words.has('not') || undefined;
  const rest = words.without(verb, 'not');
  const isOpen = (node: Node, within: View): boolean => subtree(within, node).some(({ expanded }) => expanded);
  const openers = openersNamed(scene, rest.without('menu'));
  const opened = view.nodes.find(
    (node) =>
      node.fresh && !node.hidden && node.children.length > 0 && (isKind(view, node, 'menu') || node.area === 'list'),
  );
  const drafts: Draft[] = openers.map((node) =>
    checking({ is: 'expanded', target: spot({ node: node.index }, 'type', spokenName(view, node)), not }, words),
  );
  // A menu that does not say so is known by what it shows.
  const item = !not && drafts.length === 0 && opened && subtree(view, opened).find(({ worded }) => worded);
  const isUsed =
    rest.without(
      'menu',
      ...(rest.naming([previousIn(view)], (node) => (node ? [spokenName(view, node)] : []))[0]?.tokens ?? []),
    ).leftover.length === 0;
  if (item && isUsed)
    return oneOf([checking({ is: 'visible', target: spot({ node: item.index }, 'type', item.text) }, words)]);
  const [opener] = openers;
  if (!opener || (!words.isStatement && words.isChinese && isOpen(opener, view) === Boolean(not))) return undefined;
  const wasOpen = (before: View): boolean =>
    before.nodes.some(
      (node) =>
        node.control &&
        node.shape === opener.shape &&
        spokenName(before, node) === spokenName(view, opener) &&
        isOpen(node, before) !== Boolean(not),
    );
  const isChange = /s$/.test(verb.name) && !words.has('not', 'waits') && !words.mentions('still');
  return isChange && openers.length === 1 && isOpen(opener, view) !== Boolean(not) && wasSo(scene, wasOpen)
    ? refusing('alreadySo')
    : oneOf(drafts);
};

export const focusing: ClaimReader = (words, scene) => {
  const cue = words.first('focus');
  if (!cue || words.has('orders') || (words.isOrder && words.content[0] !== cue.from)) return undefined;
  const { view } = scene;
  const rest = words.without('focus', 'moves', 'not', 'contains');
  const not = words.has('not') || undefined;
  const buttons = rest.naming(
    thingsOf(view).all.filter(({ node }) => node.control && !hasValue(node) && !node.hidden),
    ({ node }) => [spokenName(view, node)],
  );
  const fields = fieldsNamed(scene, rest);
  const picks =
    fields.length > 0
      ? fields
      : buttons
          .filter(({ tokens }) => rest.without(...tokens).leftover.length === 0)
          .map(({ item }) => ({ node: item.node.index }));
  const hasFocus = picks.some(({ node }) =>
    view.nodes.some((one) => one.focused && closest(one, ({ index }) => index === node)),
  );
  const isOrder =
    !words.isStatement && (words.isChinese ? !hasFocus : !words.has('moves') && words.content[0] === cue.from);
  if (picks.length === 0 || isOrder) return undefined;
  return oneOf(
    picks.map((pick) => checking({ is: 'focused', target: spot(pick, 'type', nameOf(view, pick.node)), not }, words)),
  );
};

/** The finder settles whether the heading, the title or the address shows that it is this page. */
export const arriving: ClaimReader = (words) => {
  const verb = words.first('arrived');
  const noun = words.all('page').at(-1);
  if (!verb || !noun || noun.from < verb.to || !words.isStatement) return undefined;
  const [before, after] = [words.part(words.range.from, verb.from).without('not'), words.part(noun.to)];
  const text = words.part(verb.to, noun.from).without('not').name;
  const isAlone = before.leftover.length + after.leftover.length === 0;
  if (text === '' || /\d/.test(text) || !isAlone || words.sentence.phrases.some((one) => one.class === 'ordinal'))
    return undefined;
  return oneOf([checking({ is: 'heading', text, match: 'contains', not: words.mentions('not') || undefined }, words)]);
};
