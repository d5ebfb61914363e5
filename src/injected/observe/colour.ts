import type { Colour } from './seen';

const HUES: [upTo: number, Colour][] = [
  [19, 'red'],
  [38, 'orange'],
  [70, 'yellow'],
  [178, 'green'],
  [255, 'blue'],
  [320, 'purple'],
  [360, 'red'],
];

function hueName(css: string): Colour | undefined {
  const [red = 0, green = 0, blue = 0, alpha = 1] = css.match(/[\d.]+/g)?.map(Number) ?? [];
  if (alpha < 0.3 || Math.max(red, green, blue) - Math.min(red, green, blue) < 45) return undefined;
  const degrees = (Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) * 180) / Math.PI;
  return HUES.find(([upTo]) => (degrees + 360) % 360 <= upTo)?.[1];
}

/** The colour that a person would call a control by: that of its background, or else of its text. */
export const colourOf = (style: CSSStyleDeclaration): Colour =>
  hueName(style.backgroundColor) ?? hueName(style.color) ?? 'grey';
