/** Each key by Playwright's name for it. */
export const keyNames = {
  Enter: 'enter|return',
  Tab: 'tab',
  Escape: 'esc|escape',
  Space: 'space|space ?bar',
  Backspace: 'back ?space',
  Delete: 'del|delete',
  Home: 'home',
  End: 'end',
  Insert: 'insert',
  PageUp: 'page ?up|pgup',
  PageDown: 'page ?down|pgdn',
  ArrowUp: '(?:arrow ?)?up(?: arrow)?|↑',
  ArrowDown: '(?:arrow ?)?down(?: arrow)?|↓',
  ArrowLeft: '(?:arrow ?)?left(?: arrow)?|←',
  ArrowRight: '(?:arrow ?)?right(?: arrow)?|→',
};

/** The keys that are held down. */
export const modifiers = {
  ControlOrMeta: 'ctrl|control|cmd|command|⌘',
  Shift: 'shift',
  Alt: 'alt|option',
  Meta: 'meta|win',
};

/** The words around the names of keys. */
export const keyWords = {
  before: 'the ',
  after: '(?: keys?)?(?: on (?:the|my) keyboard)| keys?',
  /** Joins keys, as + does. */
  plus: '',
  /** Shows that a key is meant, and no button of that name. */
  surelyKey: 'key|arrow',
  /** The one word for Enter that can mean nothing else. It is plain text. */
  enter: 'enter',
};
