const BOX =
  '(?:the |this |that )?(?:browser |native )?(?:dialog|alert|confirm(?:ation)?|prompt|pop-?up|message)(?: box| dialog)?';

/** The buttons of a page's own dialog, which may be in English whatever the tester speaks. */
export const BUTTONS = { yes: 'ok|okay|yes|accept|confirm|leave', no: 'cancel|no|dismiss|stay' };

const answer = (words: string, buttons: string): string[] => [
  `(?:${words})(?: it| that| ${BOX})?`,
  `(?:(?:in|on) ${BOX},? )?(?:click|press|choose|hit|answer|say)(?: on)? (?:the )?["“]?(?:${buttons})["”]?(?: button)?(?: (?:in|on|to) ${BOX})?`,
];

/** Answers to a question of the app, or to a page's own dialog. */
export const answers = {
  yes: answer('y|yes|yeah|yep|sure|ok|okay|accept|confirm|agree|allow|trust|do|go ahead|leave', BUTTONS.yes),
  no: answer(
    "n|no|nope|cancel|dismiss|decline|reject|deny|close|don'?t|do not|stay|never ?mind|forget|neither|none(?: of (?:them|these|those))?",
    BUTTONS.no,
  ),
  /** May stand before the answer itself: "yes, cancel it". */
  yesOpening: 'yes',
  /** A message that begins so is never a yes. */
  noOpening: String.raw`no\b`,
  /** Shows that a line speaks of the dialog. */
  dialog: 'prompt|dialog',
  /** A line that begins so is no text for a prompt. */
  click: String.raw`(?:click|press)\s`,
};

/** The words around the text for a prompt, in their order. The text follows `type`. */
export const typedAnswer = {
  please: 'please ',
  type: `(?:type|enter|answer(?: ${BOX})?(?: with)?|reply(?: with)?|fill in|use) `,
  intoDialog: ` (?:in|into) ${BOX}`,
  thenAccept: ',? (?:and|then) (?:accept|confirm|(?:click|press) ok)(?: it)?',
};

/** The words around an answer to "which one?". */
export const choice = {
  beforeNumber: String.raw`(?:number|no\.?|option|use|take|pick|choose) ?`,
  afterNumber: '',
  please: ',? please',
  beforeName: 'i mean[t]? |use ',
};

/** What to do with an element that the tester has pointed at. */
export const pointed = {
  click: 'click(?: it| that| this)?',
  checkText: '(?:check|verify)(?: its| the)? text',
  wait: 'wait(?: for (?:it|that|this))?',
  extract: '(?:return|extract)(?: it| that| this)?(?: as data)?',
  /** Before the name to return it under. */
  extractAs: 'return (?:it|that|this) as ',
};
