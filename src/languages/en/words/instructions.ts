// Words of an instruction that count only in one place, and so have no class in classes.txt.

/** Words that settle a detail of a step. */
export const instructions = {
  /** Who acts, as in "the cashier clicks". */
  subject: String.raw`\b(?=[a-z])(?<=^\W*(?:(?:step )?\d+\W+)?(?:(?:given|when|and|then|but) )?(?:the |an? )?)[a-z]+(?= (?:click|type|enter|select|choose|pick|open|tick|untick|check|uncheck|press|tap|set|fill|search|upload|navigate|add|remove|clear|change|sort|log|sign|hover|drag|submit|close|switch|turn|goe|is on)e?s?\b(?<=[^s]s|on))`,
  /** The value of a switch. */
  on: 'on|yes|true|checked|ticked|enabled',
  off: 'off|no|false|unchecked|unticked|disabled',
  afterOnOrOff: '',
  /** The start of an instruction that presses Enter. */
  enterNext: String.raw`\W*(?:\w+\W+){0,3}(?:enter|return)\b`,
  earlierTab: 'previous|back|original|other|main',
  /** The preposition in "raise it to 8". */
  goal: 'to',
  close: 'close|dismiss',
  /** Parts the levels of a choice such as a province and its city, as / and > do. */
  betweenLevels: '',
};

/** In a language without spaces, the words that show where a value begins and ends in a longer text. */
export const valueEdges = {
  before: '',
  after: '',
};

/** Lines of a pasted list that are no steps. */
export const headings = {
  /** A colon and a title follow. */
  titled: 'feature|scenario(?: outline)?|background|test ?case|title',
  alone: '(?:test )?steps',
};

/** Beginnings of a message that the name of a control completes. */
export const openings = {
  field: '.* (?:in|into) (?:the )?|(?:fill|clear|set)(?: in)? (?:the )?',
  tick: '(?:un)?(?:check|tick) (?:the )?|turn (?:on|off) ',
  click: '(?:(?:double-?|right-?)?click(?: on)?|tap|press|open|hover(?: over)?|go to) (?:the )?',
};
