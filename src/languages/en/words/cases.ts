// How test cases are written, as opposed to what a tester says in the chat.

const SITE = '(?:(?:the|our) )?(?:web ?)?(?:site|app|application|system|portal|shop|store|server|service|url|address)';
const HOME = `(?:the )?(?:${SITE}(?:'s)? )?(?:home|start|main|front|landing|root|index) ?(?:page|url|address)(?: of ${SITE})?`;
const USER = '(?:(?:the |an? )?(?:user|tester|customer|visitor)|i|you|we)';
const SIDE = '(?:top|bottom|left|right|upper|lower|main|side|top-right|top-left|left-hand|right-hand)';
const REGION =
  'tool ?bar|tools|(?:side|nav|navigation|menu|action|title|tab) ?bar|menu|navigation|header|footer|banner|panel|pane|corner|side|page|screen|dashboard|form|area|section|block|box|list|results?|dialog|modal|pop-?up|drop-?down';

/** Each is a whole precondition. */
export const preconditions = {
  /** Every case begins so: in a fresh browser, at the site's address. */
  given: [
    `(?:${USER} (?:is|am|are) )?(?:not (?:yet )?(?:logged|signed) ?(?:in|on)|(?:logged|signed) ?(?:out|off)|an? (?:guest|anonymous (?:user|visitor)))|no(?:body|[ -]one| user) is (?:logged|signed) in|guest|anonymous(?: user)?`,
    `(?:${SITE}|(?:the |a )?browser|${HOME}) (?:is |must be |has been )?(?:up(?: and running)?|running|open(?:ed)?|available|reachable|accessible|launched|loaded)`,
    `(?:${USER} (?:is|am|are) )?(?:on|at) (?:${HOME}|${SITE})|(?:a )?(?:fresh|new|clean) (?:browser|session)(?: session)?`,
  ],
  /** Captures the page's name. */
  onPage: [
    `(?:${USER} (?:is|am|are) )?(?:already )?(?:on|at) (?:the )?(.+ (?:page|screen|form|tab))`,
    '(?:the )?(.+ (?:page|screen|form)) is (?:open(?:ed)?|displayed|shown|loaded)',
  ],
  /** Speaks of data or of the world, so nothing is done to bring it about. */
  state: String.raw`\b(?:is|are|has|have|exists?|contains?|was|were|no|not|says|must|should)\b`,
};

export const signingIn = {
  verb: String.raw`\b(?:log|sign)(?:s|g?ed)?[ -]?(?:in|on)(?:to)?\b|\bauthenticated\b`,
  /** All else that a line about signing in may say, beside the account. */
  frame: String.raw`\b(?:the|an?|i|am|is|are|has|have|be|must|already|successfully|again|back|as|with|using|to|and|user ?name|user|account|credentials|e-?mail|login|password|pwd|pass|valid|correct|registered|existing|new|same|test|data|from|site|app|application|system|admin|administrator|regular|normal|ordinary|standard|english|chinese|ui|interface)\b`,
  /** A result that says no more than that nobody is signed in. */
  signedOut: String.raw`still (?:on )?the (?:log|sign)[ -]?in (?:page|screen)|(?:the )?(?:log|sign)[ -]?in (?:form|page|screen) (?:is |should be |remains |stays )?(?:still )?(?:displayed|shown|visible|open|opens|appears)(?: again)?|(?:the )?(?:user|i) (?:is|am|should be|stays?|remains?) (?:still )?(?:(?:logged|signed) out|(?:on|back on|(?:redirected|returned|taken)(?: back)? to) the (?:log|sign)[ -]?in (?:page|screen))`,
  role: 'admin|regular|normal|ordinary|standard|new',
  user: String.raw`user ?name|user|account|login|e-?mail`,
  password: String.raw`pass ?word|passcode|pwd`,
  /** Before the name of an account. */
  as: String.raw`\b(?:as|with|using)(?: the)?(?: (?:user ?name|user|account|admin(?:istrator)?(?= \S+ ?[/(,])))?`,
  /** Between the word "password" and one. */
  is: ' (?:is|of|to|as|with) ',
  /** Between a password and the word for it. */
  into: String.raw` (?:in|into|as|for)(?: the| both)? ["“]?(?:\w+ )?`,
  /** A password that is called so is no secret. */
  wrong: 'wrong|incorrect|invalid|bad|bogus|fake|nope',
  /** What a step calls the password of the account in use. */
  own: 'current password',
};

export const caseSteps = {
  /** A whole step that opens the site. */
  opensSite: `(?:${USER} )?(?:open|launch|visit|access|load|start|go(?: back)? to|return to|navigate to|browse to)(?:e?s)? (?:${SITE}|${HOME}|(?:the |a )?browser(?: and (?:open|go to|navigate to|visit) (?:${SITE}|${HOME}))?)(?: in (?:a|the) browser| again)?`,
  /** Begins a step that only looks, and that its expected result says the rest of. */
  looks: String.raw`(?:observe|look (?:at|through|over)|inspect|review|examine|watch|notice|check (?:the|what)(?!.*(?:box|option|"|“)))\b`,
  /** A whole step that waits, as every step does anyway. */
  waits: 'wait (?:for|until) (?:the )?[a-z ]+',
  field: String.raw`\b(?:field|box)`,
  /** A whole step that does nothing. */
  idles: `(?:leave|keep) the default [a-z]+|(?:leave|keep) the [a-z ]{1,20} (?:unchanged|as (?:it is|they are))|(?:leave|keep) (?:all(?: the)? fields|everything|the (?:form|defaults?)(?: values)?)(?: empty| blank| unchanged| as (?:it is|they are))?`,
  /** Begins a step that only looks, unless the page has something of that name to open. */
  views: String.raw`(?:view|see|read)\b`,
  /** Stands between two instructions, before the verb of the second. */
  joint: String.raw`,? (?:and then|then|and) |[,;.] `,
  verb: String.raw`(?:(?:in|on) the [\w ]{1,30}?,? )?(?:click|press|tap|hit|select|choose|pick|tick|untick|uncheck|enter|type|fill|leave|keep|switch to|save|submit|confirm|accept|open|go to|set|change|overwrite|replace|clear|search|check the|observe)\b`,
  /** Before a path through menus, such as "Admin > Users". */
  goTo: '(?:I )?(?:go(?: back)? to|open|navigate to|click(?: on)?|select|choose|switch to|follow|press|visit) ',
  /** Says only what kind of control a name is of. */
  aroundName: String.raw`\b(?:the|named|called|page|screen|link|button|tab|icon|entry|item|option|title|name|of|list|result|menu|card|tile|details?|window)\b`,
  /** A menu that is called by its look, which the page has no words for. */
  looksOfMenu:
    '(?:the |its )?(?:avatar|gear|cog|user|profile|account|actions?|more|hamburger|kebab|three.dots?|drop-?down|same)(?: (?:menu|icon|drop-?down))*',
  /** Between a name and a part of that thing. */
  owns: "['’]s ",
  /** Says what sort of thing the name after it is of. */
  beforeName: '(?:the |an? )?(?:[a-z]+ )?',
  button: 'button',
  link: 'link',
  /** Those of `goTo` that lead to a page. */
  opens: '(?:I )?(?:go(?: back)? to|open|navigate to|switch to|visit) ',
  /** Stands before a second thing for the same verb. */
  then: ',? (?:and )?then ',
  /** Each is a whole step, and captures a thing and what holds it. */
  inside: [
    '(?:open|go to|navigate to) (?<thing>.+?) (?:of|from|in|under|on|for) (?<holder>.+)',
    '(?:click|choose|select) (?<thing>.+?) (?:from|in|under) (?<holder>.+? (?:menu|drop-?down))',
    '(?:from|in|under) (?<holder>.+? (?:menu|drop-?down)),? (?:click|choose|select|pick) (?<thing>.+)',
    '(?:from|in|on|under) (?<holder>.+?),? (?:open|go to) (?<thing>.+)',
  ],
  /** Where a thing is, in words that name no row and no item. */
  place: String.raw`(?:^|,? )(?:in|on|at|from|under|to) the (?:(?:${SIDE}|page|user|project|task|start|home|login|search|confirmation) )*(?:${REGION}|${SIDE})(?: (?:of|on|at) the (?:${SIDE}|${REGION}))*\b,?| (?:again|directly|once more)\b`,
  /** A whole step that sends the form or agrees to a dialog. */
  submits: '(?:save|submit|confirm|apply)(?: (?:it|the (?:form|changes?|deletion|dialog|action)|changes))?',
  /** Each is a whole step that answers a dialog of the page's own. */
  accepts:
    '(?:(?:click|press|choose) (?:on )?["“]?(?:ok|yes|confirm)["”]?|accept|confirm)(?: (?:in |on )?(?:it|the .*(?:confirmation|dialog|prompt|pop-?up|box|deletion|alert)))?',
  dismisses:
    '(?:(?:click|press|choose) (?:on )?["“]?(?:cancel|no)["”]?|dismiss|cancel) (?:in |on )?the .*(?:confirmation|dialog|prompt|pop-?up|box|alert)',
  /** Shows that words stand for a value, and are not one. */
  forValue: String.raw`^(?:the|an?|some|any) |\btest data\b|\bof an? |\bexisting\b`,
  types: String.raw`\b(?:enters?|types?|fills?|inputs?|provides?|pastes?|insert|complete|overwrite|sets?|changes?|replace|update|selects?|chooses?|search(?:es)?)\b`,
  searches: 'search',
  /** What calls for all of the test data. */
  allData: String.raw`(?:all |the )+(?:required |mandatory |other |remaining |two |three |four )?(?:password )?(?:fields|details)|the (?:\w+ ){0,2}(?:form|details|information|credentials)|credentials|(?:the )?(?:test )?data`,
  /** What calls for a value of the test data that has no name. */
  oneValue: String.raw`(?:the|a) (?:\w+ ){0,2}?(?:keyword|query|term|text|value|name|title|word|phrase|comment|string)(?: (?:from|in|given in) (?:the )?test data)?|(?:the )?test data`,
  /** Captures the form or section that a step fills in. */
  holder: String.raw`^in the (.+?) (?:form|section|dialog|panel),? | in the (.+?) (?:form|section|dialog|panel)$`,
  /** All else that a step about test data may say. */
  dataFrame: String.raw`\b(?:the|an?|in|into|out|with|and|from|as|per|using|given|test|data|valid|correct|new|your|fields?|box|values?|both|i|user)\b`,
};

export const caseResults = {
  /** Stands between two statements, if each has a verb. */
  joint: ',? (?:and|but|while) |, ',
  verb: String.raw`\b(?:is|are|was|were|has|have|be|shows?|appears?|opens?|closes?|says?|reads?|lists?|contains?|displays?|stays?|remains?|disappears?|changes?|becomes?|gets?|should|fails?|succeeds?|offers?|see)\b`,
  /** Only sums up what the other statements of its result spell out. */
  summary: String.raw`(?:the )?(?:[a-z-]+ ){1,3}(?:succeeds|fails|is (?:not )?(?:successful|rejected|refused|blocked|denied)|(?:is|are) (?:not )?\w+ successfully)`,
  /** The same, beside a message that is quoted. */
  summaryOfMessage:
    '(?:the )?[a-z]+ (?:is|are) (?:not )?(?:created|added|saved|updated|deleted|removed|submitted|sent|changed|accepted)|no [a-z]+ (?:is|are) (?:listed|shown|displayed|found|returned|created|added|saved)',
  /** Says which step a result is of, and is no part of what is expected. */
  afterStep: String.raw`(?:after|in|at) step \d+[,:]? `,
  /** Makes a check of whatever follows. */
  verify: 'verify that ',
  /** Begins a result that is an action, as Gherkin has them after Then. */
  action: 'I (?:click|press|follow|fill|select|choose|enter|type|go|visit|open|submit|check "|uncheck)',
  not: String.raw`\b(?:not|no longer|no|gone|disappears?|disappeared|without|hidden|absent|removed)\b|n't\b`,
  /** Without one of these, a statement is not about how many or how much. */
  quantity: String.raw`[\d{]|\b(?:one|two|three|four|five|six|seven|eight|nine|ten|zero|single|empty|any|some|results|items|rows|entries|number|count|total|sum|than|equals?|same|least|most|(?:in|de)creas\w+|unchanged)\b`,
  /** Stands for something that a step has typed. */
  typed: String.raw`\b(?:\w+ (?:entered|typed)|(?:entered|typed) \w+|new (?:text|name|title|values?|address|description)\b(?! (?:is )?\uE000))`,
  still: String.raw`\b(?:still|remains?|stays?|unchanged|again)\b`,
  /** Shows that words which are not quoted describe a text, and are not that text. */
  describing: '^[a-z]+ [a-z]',
  /** Between two things that are each expected. */
  and: String.raw`,|\b(?:and|with|plus|as well as)\b`,
  /** Words that say no more than that a text can be seen. */
  seeing: [
    String.raw`^(?:\w+ ){1,3}(?:fails|succeeds|is (?:rejected|refused|blocked)) with\b|^(?:after|on) \w+ing,?`,
    String.raw`\b(?:on|in) the (?:page|screen)\b|\b(?:the|an?|it|i|we|you|user|there|that|this|they|both|also|now|then|with|any ?more|green|red)\b`,
    String.raw`\b(?:is|are|be|was|should|will|must|can|does|do|gets?|see|sees|seen|shows?|shown|showing|displays?|displayed|appears?|appeared|visible|present|says?|saying|reads?|offers?|offered|back)\b`,
    String.raw`\b(?:page|screen|text|messages?|error|success|warning|validation|confirmation|flash|notice|notification|toast|alert|banner|links?|buttons?)\b`,
  ],
  /** Those that say roughly where it is, or as what. */
  placing: [
    String.raw`\b(?:its|to|of|in|on|at|as|for|under|below|above|from|new|newly|created|added|has|have|lists?|listed|listing|contains?|containing|includes?|including|opens?|opened|loads?|loaded|titled|named|called|redirected|taken|returned|lands?|up|default|changes|changed|becomes?|updated)\b(?! successfully)`,
    String.raw`\b(?:${REGION}|${SIDE})s?\b|\b(?:view|window|editor|table|row|overview|details?|body|content|heading|title|label|tabs?|entry|entries|items?|options?|fields?|columns?|preview|name|boards?|cards?|summary)\b`,
  ],
  /** Before the value that something has. */
  is: ' (?:is|are|be) ',
  /** The noun that introduces a quotation. */
  apposition: String.raw`(?<=\b(?:[Tt]he|[Aa]n?|with) )(?!only|first|last|exact)[a-z]+:? `,
  /** What a name may be said to be, or to be in. */
  link: 'links?',
  button: 'buttons?',
  page: 'page|screen|view',
  heading: 'heading|title',
  list: String.raw`\b(?:list(?:s|ed|ing)?|table|results?|row)\b`,
  dialog: 'dialog|modal|pop-?up',
};
