const KEYS: Record<string, string> = {
  Enter: 'enter|return|回车|换行',
  Tab: 'tab|制表',
  Escape: 'esc|escape',
  Space: 'space|space ?bar|空格',
  Backspace: 'back ?space|退格',
  Delete: 'del|delete|删除',
  Home: 'home',
  End: 'end',
  Insert: 'insert',
  PageUp: 'page ?up|pgup',
  PageDown: 'page ?down|pgdn',
  ArrowUp: '(?:arrow ?)?up(?: arrow)?|↑|向?上(?:箭头|方向)?|方向键?上',
  ArrowDown: '(?:arrow ?)?down(?: arrow)?|↓|向?下(?:箭头|方向)?|方向键?下',
  ArrowLeft: '(?:arrow ?)?left(?: arrow)?|←|向?左(?:箭头|方向)?|方向键?左',
  ArrowRight: '(?:arrow ?)?right(?: arrow)?|→|向?右(?:箭头|方向)?|方向键?右',
};
const MODIFIERS: Record<string, string> = {
  ControlOrMeta: 'ctrl|control|cmd|command|⌘',
  Shift: 'shift',
  Alt: 'alt|option',
  Meta: 'meta|win',
};

const lookUp = (table: Record<string, string>, word: string): string | undefined =>
  Object.entries(table).find(([, spellings]) => new RegExp(`^(?:${spellings})$`, 'i').test(word))?.[0];

function readKey(word: string): string | undefined {
  if (/^f([1-9]|1[0-2])$/i.test(word)) return word.toUpperCase();
  return /^[a-z0-9/]$/i.test(word) ? word.toLowerCase() : lookUp(KEYS, word);
}

export interface Keys {
  /** As Playwright spells them. */
  keys: string;
  /** False when the words could as well be a button's, as with "press Delete". */
  certain: boolean;
}

export function readKeys(words: string): Keys | undefined {
  const plain = words.normalize('NFKC').trim();
  const bare = plain.replace(
    /^(?:the |键盘上?的?)|(?: keys?)?(?: on (?:the|my) keyboard)$| keys?$|\s*(?:组合|快捷)?键$/gi,
    '',
  );
  const parts = readKey(bare) ? [bare] : bare.split(/\s*[+\-加]\s*|\s+/);
  const key = readKey(parts.at(-1) ?? '');
  const modifiers = parts.slice(0, -1).map((part) => lookUp(MODIFIERS, part));
  if (!key || modifiers.includes(undefined)) return undefined;
  const saysKey = /key|键|arrow|回车/i.test(plain);
  const certain = saysKey || modifiers.length > 0 || /^(Enter|Tab|Escape|Backspace|F\d+)$/.test(key);
  return { keys: [...modifiers, key].join('+'), certain };
}
