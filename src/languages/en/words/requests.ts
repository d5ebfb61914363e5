// What testers say to start a recording, or to find one to replay.

const NEW_TEST = '(?:an? )?(?:new )?(?:e2e |browser )?(?:test|recording|script|flow|session)';
const START = `(?:(?:start|begin) (?:to )?)?record(?:ing)?(?: ${NEW_TEST})?|(?:start|begin|create|make) ${NEW_TEST}`;
const SITE = '(?: (?:the |this )?(?:site|page|website|url|address))?';

/** The words around an address or a name. */
export const requests = {
  /** All that stands before an address to record. */
  startBefore: `(?:${START})(?: (?:on|at|for|of|from|with))?${SITE}`,
  /** All that stands before an address that is only to be opened. */
  openBefore: `(?:open(?: up)?|go to|goto|visit|navigate to|browse to|load|test|start(?: at| on| with| from)?)${SITE}`,
  /** After the address, these three in a row ask to record it: "and record it". */
  then: 'and |then ',
  start: START,
  it: ' it',
  /** Asks to start, and lacks the address. */
  startAlone: '(?:start|begin) (?:a )?(?:new )?recording',
  /** Beside an address, this says nothing. */
  filler: 'please|thanks',
  /** In a language that needs no space after an address, the words that end one. */
  endsAddress: '',
  keepRecord: [
    '(?:and |with )?(?:keep(?:ing)? |sav(?:e|ing) )(?:a |the )?(?:record|conversation)(?: for replay)?',
    'with (?:a )?record',
  ],
  noRecord: String.raw`\b(?:(?:and |but )?(?:don['’]?t|do not) (?:keep|save)|without(?: keeping| saving)?|(?:with |keep )?no) (?:a |the )?record\b`,
  /** Asks for a phone's screen. A field that is called Phone does not. */
  onPhone: String.raw`\b(?:(?:at|in|with) (?:a )?(?:phone|mobile) (?:size|screen|view)|(?:on|as) a (?:mobile )?phone|on mobile)(?=$|[,.]| and\b| with\b)`,
  /** Anywhere in a message with an address, this is a wish to test it, unless `noWish` is there too. */
  wish: String.raw`\b(?:test(?:ing)?|record(?:ing)?|automate|script)\b`,
  noWish: String.raw`\b(?:don['’]?t|not|never|what|why|how|type|enter|click)\b`,
  /** Before what to replay. */
  replay: 'replay ',
  /** The same after `/aee`. */
  slashReplay: 'replay',
};

/** What a search for a record is wrapped in. It counts only when the query has nothing else. */
export const search = {
  fillerWords: [
    'a|an|and|about|again|at|for|flow|from|i|in|into|it|me|my|of|on|one|please|record|recording|replay',
    'run|script|test|tests|that|the|then|this|to|we|where|which|with|http|https|www',
  ],
  /** In a language without spaces, these are cut out wherever they stand. */
  fillerParts: '',
};

/** The words of a request to run saved tests. Each word of one has to be among these, or be a name. */
export const running = {
  verb: [
    '(?:re-?)?(?:run|exec(?:ute)?)|launch|trigger|re-?(?:try|test|check|do)|repeat',
    '(?:kick|fire)(?: it| them)? off|mind (?:re-?)?(?:running|executing|launching)',
    '(?:another|one more|have a) (?:go|try|crack)(?: at)?|a (?:spin|whirl)|(?:go ahead|proceed) with(?: the execution)?',
    '(?:is |are )?to be (?:executed|repeated|retested)',
  ],
  /** These ask for a run only beside a name or a choice of tests. */
  weakVerb: 'start(?: (?:it|them) up)?|try|give|do|go ahead|play|(?<=, )go',
  /** Tells of a run, and asks for none. */
  past: String.raw`(?:\b(?:have|has|had|was|were|are|is|be|been|the|that|this|my|our|last|latest|previous)|['’]ve|\bi|^we)(?: just| now)? (?:test )?(?:re-?)?run\b`,
  /** May be a question without its mark, or a report, though each of its words could be part of a request. */
  doubtful: String.raw`^(?:which|are|were|was)\b|^do (?!an? ).*\brun\b|(?<!please|pls|now) run (?:failed|broke|crashed|errored|fell over)\W*$`,
  /** The same after `/aee`. */ slash: 'run',
  all: 'all|every(?:thing| single(?: one)?)?|(?:an? )?(?:whole|entire|full|complete)(?: lot| set| pass)?|each',
  /** Alone, these mean all. */
  tests: 'tests|test ?cases|cases|scripts|(?:test )?suite|library',
  failed: [
    '(?:what |still )?fail(?:ed|ing|ures?|s)?|broken|broke|(?:went |turned )?reds?|unsuccessful|errored(?: out)?|crashed|fell over|ko|ng',
    "(?:did|do)(?: not|n[’']?t) (?:pass|succeed|work)|not (?:pass(?:ed|ing)|success(?:ful)?|green)",
  ],
  ticked: 'ticked|selected|selection|checked(?: off)?|chosen?|marked|picked|picks|with a (?:tick|check ?mark)',
  /** These say which kind of name follows. */
  test: 'test(?: case)?|script',
  tag: 'tagged|tags?|labell?ed|label',
  recordedSite: '(?:the )?(?:recorded|original) site',
  /** Before the name of an environment. */
  on: '(?:switch|change) to|on|in|against|at|using',
  filler: [
    "the|my|our|of|and|also|then|both|plus|with|as|under|(?:that|whatever)(?:[’']s)?|which|anything|those|these|them|it|ones|only|just",
    'again|once more|saved|called|named|(?:a )?(?:quick(?:ly)?|fresh)|case|environment|env|server|this time|in the list',
    "last(?: time| run(?:[’']s)?)?|latest|previous(?:ly)?|from|(?:we )?have|we[’']ve got|are|were|was",
    "please|pls|plz|kindly|now|asap|thanks(?: a lot)?|thank you|for me|ok(?:ay)?|so|u[hm]+|yeah|hey|let[’']?s",
    "(?:can|could|would) (?:you|u|we)|(?:i|we)(?: want| need|[’']d like| would like)(?: you)?(?: to)?|need|i(?:[’']ve)?",
    'hi(?: there)?|hello|yo|(?:good )?(?:morning|afternoon)(?=[,!])|thx|ta|cheers|mate|alright|right (?:now|away)|immediately',
    'one more time|time for|be so kind as to|among|current(?:ly)?|items|pack|for us',
  ],
};
