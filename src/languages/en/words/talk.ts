// Words that ask for nothing.

const IT = "(?:(?:that|this|it|everything|all|you)(?:'s|'re| is| was| are)? )";
const VERY = '(?:(?:so|very|really|pretty|quite|super|too|a bit|kind of|so much) )*';
const POLITE_OPENINGS = [
  'please|pls|plz|kindly|ok(?:ay)?|alright|all right|great|good|perfect|oops|whoops|sorry|wait|hmm+|no',
  "actually|now|just|and|then|so|finally|thanks|thank you|let'?s|let us",
  "(?:can|could|would|will) (?:you|we)|i(?:'d| would) like to|i (?:want|need) to|we can|you can",
  'go ahead and|i (?:think|guess)|time to',
].join('|');

/** What is taken off the ends of a message, one word after another. */
export const courtesy = {
  opening: [String.raw`(?:${POLITE_OPENINGS})\b`],
  closing: String.raw`\b(?:please|pls|thanks|thank you|thx|for now|now|for me|for today|here)`,
};

/** What tells a question where the question mark does not. */
export const questions = {
  /** Ends a question of yes or no. */
  yesNoEnding: '',
  /** Ends any other question. */
  otherEnding: '',
  /** Makes a question a request: "can you undo that?" */
  request: String.raw`\b(?:can|could|would|will) (?:you|we)\b|please`,
};

/** Whole messages in their plain form. */
export const smallTalk = {
  praise: [
    `(?:(?:ha)+h?|lol|wow|yay|nice|great|good|cool|perfect|awesome|sweet|neat|brilliant|exactly|noted|sure thing|understood)(?: one| work| stuff)?`,
    `${IT}${VERY}(?:looks? |seems )?(?:good|great|fine|right|correct|enough|fast|quick|easy|amazing|impressive|smart|work(?:s|ed))(?: to me)?`,
    `(?:looks|seems) ${VERY}(?:good|great|fine|right)(?: to me)?|(?:that )?makes sense|no (?:worries|problem)|we'?re good`,
    "that'?s (?:exactly |just )?what i (?:wanted|meant)|i (?:love|like) (?:it|this|that)(?: tool| app)?|thanks(?: a lot)?|thank you",
  ],
  /** Saying what comes next, or what is over, is among these. */
  musing: [
    'ugh|hm+|um+|uh+|oh|ah|well|interesting|weird|strange|sorry|(?:good)?bye|see you(?: later| tomorrow)?|be right back|how are you(?: doing| today)?',
    '(?:let me|i need to) think|ignore (?:that|me)|just (?:checking|testing|kidding|thinking)\\b.*|can you hear me|tell me a (?:joke|story)',
    `(?:this|the|that|my) (?:\\w+ )?(?:page|site|app|website|network|internet|computer) (?:is|looks|seems|feels) ${VERY}(?:slow|fast|ugly|nice|weird|laggy|confusing)(?: today)?`,
    "(?:next,? )?(?:we|i)(?:'ll| will|'re going to|'m going to| are going to| am going to) (?:now )?(?:test|try|look at|cover) [^,]+",
    "this is the (?:\\w+ ){1,2}(?:flow|test|scenario)|(?:(?:i'?m|i am|we'?re|we are) )?(?:done|finished) with (?:the |this |that )?\\w+(?: \\w+)?",
    "(?:i'?m|i am|we'?re|we are) (?:done|finished) \\w+ing(?: \\w+){0,3}",
  ],
};
