import type { Target } from '../shared/target';
import { showText, type Text } from '../shared/text';

const MAX_CHARACTERS = 80;

/** A text on one line, cut short when it is long. */
export function brief(text: Text): string {
  const characters = Array.from(showText(text).replace(/\s+/g, ' ').trim());
  return characters.length > MAX_CHARACTERS ? `${characters.slice(0, MAX_CHARACTERS).join('')}…` : characters.join('');
}

export const fileName = (path: Text): string => brief(showText(path).replace(/^.*[\\/]/s, ''));

export const keyNames = (keys: string): string =>
  keys.replace('ControlOrMeta', 'Ctrl').replace(/\+[a-z]$/, (key) => key.toUpperCase());

export const isInRow = ({ chain, fingerprint }: Target): boolean =>
  fingerprint?.inRow ??
  chain.some(
    (link) => (link.by === 'role' && link.role === 'row') || (link.by === 'css' && /(^|[\s>])tr\b/.test(link.selector)),
  );
