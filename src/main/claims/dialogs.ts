// Claims that a dialog or a menu has opened or closed, and of where the focus is.
import { isKind } from '../view/kinds';
import { spokenName } from '../view/labels';
import { thingsOf } from '../view/things';
import { previousIn } from '../view/traits';
import { areNested, contains, firstLine, fullText, subtree, type Node, type View } from '../view/view';
import { checking, fieldSpot, oneOf, refusing, spot, type ClaimReader, type Scene } from './claim';
import type { Cue } from './cues';
import { isClick, isOrder, isStatement, isWait, typingVerb } from './mood';
import { fieldsNamed } from './subjects';
import { bestOf, type Words } from './words';

export function dialogsIn(view: View): { title: string; text: string }[] {
  const isDialog = (node: Node): boolean =>
    node.area === 'dialog' ||
    (/(?:modal|dialog|drawer)(?: |$)/i.test(node.hints ?? '') &&
      !node.control &&
      subtree(view, node).some(({ control }) => control));
  const all = view.nodes.filter((node) => !node.hidden && isDialog(node) && fullText(node) !== '');
  return all
    .filter((node) => !all.some((outer) => outer !== node && contains(outer, node)))
    .map((node) => {
      const heading = subtree(view, node).find(({ area }) => area === 'heading');
      return {
        title: firstLine((heading && fullText(heading)) || node.names?.[0]?.text || fullText(node)),
        text: fullText(node),
      };
    });
}

/** "Opens" speaks of a change, and what was so before the last action already is not its doing. */
function wasSoAlready(
  words: Words,
  verb: Cue,
  { earlier: [before], steps }: Scene,
  holdsIn: (view: View) => boolean,
): boolean {
  const isChange =
    /^(?:opens|closes|expands|collapses)$/.test(verb.name) &&
    !words.has('not') &&
    !words.mentions('still') &&
    !isWait(words);
  return isChange && (before ? holdsIn(before.view) : steps.length === 0);
}

export const dialogging: ClaimReader = (words, scene) => {
  const noun = words.first('dialog');
  const verb = words.first('closes', 'closed') ?? words.first('opens', 'open', 'shown') ?? words.first('not');
  if (!noun || !verb || isClick(words) || words.has('orders')) return undefined;
  const not = /^close/.test(verb.name) !== words.has('not') || undefined;
  const open = dialogsIn(scene.view);
  // "Close the dialog" is an order, as long as there is one to close.
  if (!isStatement(words) && (verb.from < noun.from ? isOrder(words) : words.isChinese && not && open.length > 0))
    return undefined;
  const rest = words.without('dialog', 'not', 'opens', 'closes', 'open', 'closed', 'named');
  // "The dialog shows Saved" and "Saved shows in the dialog" are about a text.
  const isPlace = words
    .all('within')
    .some(({ from }) =>
      words.isChinese ? from === noun.to : from < noun.from && words.before({ from, to: from }).leftover.length > 0,
    );
  if (isPlace || (verb.from > noun.from && !rest.after(verb).isSpent && !words.has('named'))) return undefined;

  const known = [...open, ...scene.earlier.flatMap(({ view }) => dialogsIn(view))];
  const [named] = rest.without('shown').naming(known, ({ title, text }) => [title, ...text.split('\n')]);
  const isNamed = !rest.isSpent || named?.cover === 1;
  const title = isNamed ? (named?.item.title ?? (not ? undefined : rest.without('shown').name)) : undefined;
  const holdsIn = (view: View): boolean => {
    const titles = dialogsIn(view).map((one) => one.title);
    const wanted = title ?? (not ? undefined : open.at(-1)?.title);
    return (wanted === undefined ? titles.length > 0 : titles.includes(wanted)) !== Boolean(not);
  };
  if (holdsIn(scene.view) && wasSoAlready(words, verb, scene, holdsIn)) return refusing('alreadySo');
  const { leftover } = rest.withoutNamesOf(named ? named.item.text.split('\n') : []);
  return oneOf([checking({ is: 'dialog', text: title, not }, words)], named || not ? leftover : []);
};

const isOpen = (view: View, opener: Node): boolean => subtree(view, opener).some(({ expanded }) => expanded);

function openersNamed({ view, pointed }: Scene, words: Words): Node[] {
  const openers = thingsOf(view).all.filter(
    ({ node }) =>
      node.control &&
      !node.hidden &&
      subtree(view, node)
        .slice(0, 4)
        .some(({ expanded }) => expanded !== undefined),
  );
  const named = words
    .naming(openers, ({ labels }) => labels.map(({ text }) => text))
    .filter(({ tokens }) => words.without(...tokens).isSpent);
  const atHand = pointed ?? previousIn(view);
  const used = openers.filter(({ node }) => atHand && areNested(node, atHand));
  return (named.length > 0 ? bestOf(named) : !words.isSpent ? [] : used.length > 0 ? used : openers).map(
    ({ node }) => node,
  );
}

export const expanding: ClaimReader = (words, scene) => {
  const ofMenu = words.has('menu')
    ? (words.first('opens', 'open', 'closes', 'closed') ?? words.first('shown'))
    : undefined;
  const verb = words.first('expands', 'expanded', 'collapses', 'collapsed') ?? ofMenu;
  if (
    !verb ||
    isOrder(words) ||
    (words.before(verb).isSpent && !words.before(verb).has('it', 'menu', 'asserts') && !scene.pointed) ||
    (!isStatement(words) && words.before(verb).without('not').content.length === 0)
  )
    return undefined;
  const { view } = scene;
  const not = /^c/.test(verb.name) !== words.has('not') || undefined;
  const rest = words.without(verb, 'not', 'menu', 'list');
  const openers = openersNamed(scene, rest);
  const [opener] = openers;
  if (!opener) {
    // A menu that does not say that it is open is known by what it shows.
    const used = previousIn(view);
    const menu = view.nodes.find(
      (node) =>
        node.fresh && !node.hidden && node.children.length > 0 && (isKind(view, node, 'menu') || node.area === 'list'),
    );
    const item =
      menu && !not && rest.withoutNamesOf(used ? [spokenName(view, used)] : []).isSpent
        ? subtree(view, menu).find(({ worded }) => worded)
        : undefined;
    return item && oneOf([checking({ is: 'visible', target: spot({ node: item.index }, 'type', item.text) }, words)]);
  }
  const holdsIn = (one: View): boolean =>
    one.nodes.some(
      (node) =>
        node.control &&
        node.shape === opener.shape &&
        spokenName(one, node) === spokenName(view, opener) &&
        isOpen(one, node) !== Boolean(not),
    );
  if (!holdsIn(view) && !isStatement(words) && words.isChinese) return undefined;
  if (holdsIn(view) && openers.length === 1 && wasSoAlready(words, verb, scene, holdsIn)) return refusing('alreadySo');
  return oneOf(
    openers.map((node) => checking({ is: 'expanded', target: fieldSpot(view, { node: node.index }), not }, words)),
  );
};

export const focusing: ClaimReader = (words, scene) => {
  const cue = words.first('focus');
  if (!cue || words.has('orders') || typingVerb(words, 'types') || isClick(words)) return undefined;
  const { view } = scene;
  const rest = words.without('focus', 'moves', 'not');
  const controls = thingsOf(view).all.filter(({ node }) => node.control && !node.hidden);
  const named = rest
    .naming(controls, ({ node }) => [spokenName(view, node)])
    .filter(({ tokens }) => rest.without(...tokens).isSpent);
  const fields = fieldsNamed(scene, rest);
  const picks = fields.length > 0 ? fields : bestOf(named).map(({ node }) => ({ node: node.index }));
  const hasFocus = picks.some(({ node }) =>
    view.nodes.slice(node, view.nodes[node]?.end).some(({ focused }) => focused),
  );
  // "Focus the name field" is an order, and so is its like in Chinese while the focus is elsewhere.
  const isSaid = words.isChinese
    ? hasFocus || words.startsAt(cue.to, 'within')
    : words.has('moves') || words.content[0] !== cue.from;
  if (picks.length === 0 || !(isStatement(words) || isSaid)) return undefined;
  return oneOf(
    picks.map((pick) =>
      checking({ is: 'focused', target: fieldSpot(view, pick), not: words.has('not') || undefined }, words),
    ),
  );
};
