// Names that the tester has shown: "the basket" is that icon.
import { thingsOf, type Thing } from '../view/things';
import type { View } from '../view/view';
import { pageTextOf, type PageText } from './marks';

export interface TaughtName {
  name: string;
  /** What the thing is known by when the page is drawn again. */
  signature: string;
  /** What the page calls it. */
  label: string;
}

/** A thing's labels, without what changes as the site is used: values, counts and the classes for its state. */
export function signatureOf({ node, type, labels }: Thing): string {
  const steady = labels.filter(({ via }) => /^(?:text|own|beside|tip|column|caption|icon)$/.test(via));
  const words = steady.map(({ text }) => text.replace(/\d+/g, '').trim()).filter(Boolean);
  return [
    type,
    ...(words.length > 0 ? new Set(words) : [node.shape, node.href?.replace(/^\w+:\/\/[^/]+/, '') ?? '']),
  ].join(' · ');
}

export function taughtTexts(view: View, taught: TaughtName[]): PageText[] {
  const things = taught.length > 0 ? thingsOf(view).all.map((thing) => ({ thing, signature: signatureOf(thing) })) : [];
  return taught.map(({ name, signature }) => ({
    ...pageTextOf(name),
    uses: things
      .filter((one) => one.signature === signature)
      .map(({ thing }) => ({ thing, label: { text: name, via: 'own' as const } })),
  }));
}
