// Keeps a check of a text to the place that the sentence names.
import type { Pick, PlannedStep } from '../reader/step';
import { shows } from '../reader/facts';
import { isKind, type Kind } from '../view/kinds';
import { headingAround, ruledBy } from '../view/structure';
import { contains, firstLine, fullText, sizeOf, squashed, type Node, type View } from '../view/view';
import { collectionsIn } from './collections';
import { Words } from './words';

const PLACES: Kind[] = [
  'table',
  'list',
  'dialog',
  'sidebar',
  'header',
  'footer',
  'form',
  'notice',
  'menu',
  'breadcrumb',
];

interface Place {
  node: Node;
  title: string;
}

/** The sections under headings, and the parts that have a name of their own. */
function titledPlaces(view: View): Place[] {
  const sections = view.nodes
    .filter(({ area, hidden }) => area === 'heading' && !hidden)
    .flatMap((heading) => {
      const [first, ...more] = ruledBy(view, heading);
      const node = more.length === 0 ? first : more.length === 1 ? more[0] : undefined;
      return node && node !== heading ? { node, title: firstLine(fullText(heading)) } : [];
    });
  const named = view.nodes.flatMap((node) =>
    !node.control && !node.hidden && node.children.length > 0 && node.names?.[0]
      ? { node, title: node.names[0].text }
      : [],
  );
  return [...sections, ...named, ...collectionsIn(view).filter(({ title }) => title !== '')];
}

/** The step with the place that its words name, where the reader found the text and left the place out. */
export function placed(view: View, step: PlannedStep, sentence: string): PlannedStep {
  const node = view.nodes[step.on?.node ?? -1];
  const isText =
    step.condition === 'visible' && node?.worded === true && !node.control && node.area !== 'notice' && !step.not;
  const text = isText ? node.text : step.condition === 'shown' && !step.on ? step.values[0] : undefined;
  if (!text) return step;
  const all = Words.of(sentence, 0, view);
  const { tokens, phrases } = all.sentence;
  const start = sentence.toLowerCase().indexOf(text.toLowerCase());
  const own = tokens.flatMap((token, from) =>
    start >= 0 && token.end > start && token.start < start + text.length ? { from, to: from + 1 } : [],
  );
  if (own.length === 0) return step;
  const words = all.without(...own);
  const kinds = PLACES.filter((kind) =>
    phrases.some((phrase) => phrase.class === `kind.${kind}` && words.tokens.includes(phrase.from)),
  );
  const [best, ...others] = words.naming(titledPlaces(view), ({ title }) =>
    squashed(title) === squashed(text) ? [] : [title],
  );
  const titled = best ? [best, ...others.filter(({ grade }) => grade === best.grade)].map(({ item }) => item) : [];
  const ofKind = view.nodes.filter(
    (one) =>
      !one.hidden &&
      !one.behind &&
      kinds.some((kind) =>
        kind === 'list'
          ? collectionsIn(view).some((list) => list.node === one)
          : isKind(view, one, kind) && !one.control,
      ),
  );
  const within = ofKind.filter((one) => titled.some((place) => contains(place.node, one)));
  const places = within.length > 0 ? within : titled.length > 0 ? titled.map((place) => place.node) : ofKind;
  const [holding] = places.filter((place) => shows(view, text, place)).sort((a, b) => sizeOf(a) - sizeOf(b));
  // A notice that is gone already cannot be a place, and one of several lists would be a guess.
  const place = holding ?? (places.length === 1 && !kinds.includes('notice') ? places[0] : undefined);
  if (!place) return step;
  const heading = titled[0]?.title ?? (kinds.length > 0 ? undefined : headingAround(view, place)?.text);
  const on: Pick = { node: place.index, anchors: heading ? [heading] : [], label: heading };
  return { ...step, condition: 'shown', values: [text], on, kind: undefined };
}
