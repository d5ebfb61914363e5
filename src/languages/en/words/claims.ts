// The cues of claims. Where two overlap, the longer one counts. Each is matched in lowercase and as whole words.
const NOT = '(?:not|never|no)';
const MORE = '(?:more|greater|higher|larger|bigger)';
const LESS = '(?:less|fewer|lower|smaller|cheaper)';
const GONE = '(?:go(?:es|ne)?|went|c[ao]mes?|moved?|is|be)';
const LOW =
  '(?:low(?:est)?|small(?:est)?|least|cheap(?:est)?|least expensive|old(?:est)?|earl(?:y|iest)|soonest|fewest|short(?:est)?|light(?:est)?|young(?:est)?|a)';
const HIGH =
  '(?:high(?:est)?|larg(?:e|est)|big(?:gest)?|most(?: recent| expensive)?|expensive|dearest|priciest|new(?:est)?|late(?:st)?|greatest|long(?:est)?|heav(?:y|iest)|best|top|z)';
const LEADS = '(?: \\w+){0,2}? (?:(?:comes?|is|are) )?(?:first|(?:on|at)(?: the)? top)';
const TRAILS = '(?: \\w+)? (?:last|at the (?:bottom|end))';
const TO = '(?: \\w+)? (?:to|down to|up to|→|->) (?:the )?';

/** The words around any claim. */
export const claimFrame = {
  /** Says that what follows is expected of the page. */
  asserts: String.raw`(?:please )?(?:(?:double-?)?check|verify|make sure|make certain|ensure|assert|confirm|validate|expect(?:ed|ing|s)?(?: (?:result|outcome|behaviou?r))?|see (?:if|whether)|be sure)(?: that| if| whether)?|(?:see|note|observe|test) that|should|must|shall|ought to|(?:is|are) (?:supposed|meant|expected) to|(?:needs?|has|have) to|will`,
  /** Those of `asserts` that have other senses too. */
  weaklyAsserts: 'check|confirm|will|(?:needs?|has|have) to',
  /** Makes an order of a statement, or a condition of it. */
  byUser: '(?:by|via|using) the (?:user|tester|x|cross)|is used to',
  supposing: 'should (?:a|an|there) \\w+(?: \\w+){0,3} (?:pop|appear|show|come)',
  /** A verb that tells what has happened, and cannot be an order. */
  tells:
    'went|gone|came|rose|fell|grew|shrank|dropped|drops|rises|falls|grows|increases|decreases|expands|collapses|disappear(?:s|ed)|pops up|jumps|complains|(?:it|page|dialog|modal|popup|window|menu) (?:opens|closes|loads)|drops down',
  whenStep: 'when',
  box: '(?:input|text) (?:field|box)',
  date: 'dates?|time',
  lies: 'lies?|falls?|sits?',
  /** Only a figure does these, so they are no order. */
  trend: '(?:in|de)creased|reduced|up by|down by',
  /** Asks for sorting, where the list is in that order already. */
  sortsNow: 'sorts? by',
  about: 'about|regarding|next to',
  marked: 'mark(?:s|ed)(?: as)?|set to|flagged as',
  /** Says only that things stand in some order. */
  runs: 'go(?:es)?|runs?|comes?',
  isAnswered: 'returns?|finds?|found|yields?|brings? (?:up|back)',
  waits: 'wait(?:s|ing)?(?: until| till| for)?|until',
  /** A verb that makes a statement of the words. */
  is: "is|are|am|be|been|being|was|were|'s|i'm|we're|you're|they're|it's|there's|has|have|had|got|gets|stays?|remains?|comes? to|amounts? to|stands? at|still|becomes?|became",
  not: `${NOT}|(?:should|must|is|are|do|does|did|was|were|has|have|wo|ca)n'?t|cannot|no longer|without|free of|zero|nothing`,
  shown: String.raw`shown?|shows|showing|shows? up|showed up|display(?:ed|s)?|appear(?:s|ed)?|visible|present|listed|lists|see|seen|there|rendered|load(?:s|ed)|exists?|c[ao]mes? (?:up|back)|turns? up|on (?:the )?(?:screen|page)|returned|populated|flagged|raised|reported|thrown|occurs?|gives?|triggered`,
  contains:
    'contain(?:s|ing)?|includ(?:es?|ing)|mentions?|holds?|has|have|with|lists?|(?:starts?|ends?|begins?) (?:with|in)',
  partly: 'contain(?:s|ing)?|includ(?:es?|ing)|mentions?|(?:starts?|ends?|begins?) (?:with|in)',
  /** Says that nothing has changed. */
  still: 'still|stays?|remains?',
  /** When it is expected. */
  occasion: String.raw`(?:after|once|upon|on) \w+ing(?: (?:the|a|it|on)(?: \w+)?)?|(?:after|once|when)(?: \w+){1,5} ,|after (?:the )?(?:save|submit|submission|click|login|search|purchase|order|that|this)|afterwards`,
  says: 'says?|saying|reads?|reading|stating|with the (?:text|message|words)',
  /** Joins a further instruction. */
  joiner: 'and then|and|then|but|after that|afterwards',
  /** Makes an order of what would be a statement. */
  orders: '',
  within: 'in|inside|within|under|among|on|from|at',
  /** Stands for the thing that was pointed at, or used last. */
  it: 'it|this|that|its|here|they|these|them',
  filler:
    'the|an?|any|my|our|do|does|did|to|of|for|i|we|you|user|please|pls|can|could|would|just|now|also|too|again|currently|correctly|properly|indeed|really|actually|always|at all|anywhere|anymore|any more|whatsoever|given|when|then|and|so|ok|okay|exactly|value|figure|result|as expected|thanks',
};

/** What a check can say. */
export const claims = {
  error: String.raw`(?:(?:validation|inline|field|form|red|server|visible) )?(?:errors?|errs?|warnings?|complaints?)(?: (?:messages?|msgs?|texts?|hints?|toasts?|banners?|alerts?|pop-?ups?|notifications?|states?))?|(?:validation|red|failure) (?:messages?|hints?|texts?|toasts?|banners?|alerts?)|(?:goes|went|gone) wrong|complains?|errors? out|error-free`,
  /** Said of a field that has an error. */
  invalid: String.raw`(?:(?:marked|flagged|highlighted|shown|outlined)(?: as| in)? )?(?:invalid|wrong|incorrect)|(?:marked|highlighted|outlined)(?: as| in)? (?:red|required)|(?:turns?|goes|go|turned) red|as (?:wrong|invalid)|flagged|rejected|fails? validation`,
  errorFree: 'error-free',

  dialog: 'dialog(?:ue)?(?: box)?|pop-? ?up(?: window)?|modal(?: window| dialog)?|drawer|overlay|lightbox|window',
  menu: 'menu|sub-?menu|drop-? ?down(?: menu| list)?|section|panel|accordion|options',
  /** A change, where `open` and `closed` are states. */
  opens:
    'opens?(?: up)?|opened|pops? (?:up|open|out)|popped up|appears?|appeared|c[ao]mes? up|shows? up|slides? (?:in|open|out)',
  closes: 'closes?|disappears?|disappeared|(?:go(?:es)?|went) away|vanish(?:es|ed)?|shuts?',
  open: 'open|up',
  closed: 'closed|gone|dismissed|hidden',
  expands: 'expands?|unfolds?|drops? down',
  expanded: 'expanded|unfolded',
  collapses: 'collapses?|folds?(?: up)?',
  collapsed: 'collapsed|folded(?: up)?',
  focus: '(?:keyboard |input )?focus(?:s?ed)?|auto-?focus(?:s?ed)?|cursor|caret|the active (?:field|element|input)',
  /** The focus has come from elsewhere. */
  moves: 'sits|sitting|moves?|moved|jumps?|jumped|goes|go|went|lands?|landed|receives?|received|gains?|returns?',

  page: 'page|screen|view',
  arrived: String.raw`(?:am|is|are|be|i'm|we're|you're|still|now|back|stays?|remains?|lands?|landed|ends? up|ended up|arrives?|arrived)(?: still| now| back| not)? (?:on|at)|it (?:navigates|redirects|goes|switches) to|(?:am|are|we're|i'm)(?: still| now)? in|(?:taken|redirected|brought|sent|directed|navigated|returned) (?:back )?to|(?:takes|brings|sends|redirects) (?:me|us|the user) (?:back )?to|reached`,

  list: 'lists?|table|grid|listing|results?(?: list| table)?|search results',
  row: 'rows?|entry|entries|records?|items?|lines?|cards?|results?|data|content|hits?',
  empty: 'empty|blank',
  column: 'columns?|col',
  howMany: 'number of|count of|(?:row |item )?count|how many',

  sorted: String.raw`(?:sorted|ordered|arranged|ranked)(?: by| on| according to)?|in order(?: of)?|order(?: of| by)?|sorting|sort order|sorts? by`,
  ascending: `ascending(?:ly)?|asc|increasing|(?:from )?(?:the )?${LOW}${TO}${HIGH}|a-z|low-to-high|${LOW}${LEADS}|${HIGH}${TRAILS}|alphabeti(?:cal(?:ly)?|[sz]ed)|chronological(?:ly)?|(?:start(?:s|ing)|beginning) (?:with|from) the ${LOW}|going up|rising`,
  descending: `descending(?:ly)?|desc|decreasing|(?:from )?(?:the )?${HIGH}${TO}${LOW}|z-a|high-to-low|${HIGH}${LEADS}|${LOW}${TRAILS}|reverse(?:d)?(?:[ -](?:alphabetical|chronological)(?:ly)?)?|(?:start(?:s|ing)|beginning) (?:with|from) the ${HIGH}|going down|falling`,
  /** What an order is by, where no column is named. */
  byDate: 'new(?:est)?|old(?:est)?|latest|earliest|recent|soonest|chronological(?:ly)?',
  byPrice: 'cheap(?:est)?|expensive|dearest|priciest',
  byName: 'alphabetical(?:ly)?|a-z|z-a|a to z|z to a',

  every: 'every(?: single)?|each(?: of)?|all(?: of)?|only|nothing but|everything|everyone|exclusively',
  none: "none(?: of)?|(?:not|isn't) (?:a single|one)|nobody|no one",
  some: 'some(?: of)?|(?:at least one|one or more)(?: of)?|one of',

  lessThan: `${LESS} than|below|under|beneath|<|(?:earlier|sooner|older) than|prior to`,
  moreThan: `${MORE} than|above|over|exceed(?:s|ing)?|in excess of|>|(?:later|newer) than`,
  atMost: `at most|(?:a )?max(?:imum)?(?: of)?|up to|or (?:${LESS}|below|under|earlier)|${LESS} than or equal to|(?:equal to|at) or (?:below|${LESS} than)|< =|≤|on or before|capped at|tops`,
  atLeast: `at ?least|(?:a )?min(?:imum)?(?: of)?|or (?:${MORE}|above|over|later)|${MORE} than or equal to|(?:equal to|at) or (?:above|${MORE} than)|> =|≥|on or after`,
  /** Compare only dates. */
  earlier: 'before',
  later: 'after',
  between: '(?:in ?)?between|(?:in|within) the range(?: of)?|rang(?:es?|ing) from|within',
  /** Parts the two ends of a range. */
  rangeTo: 'and|to|-|–|~',
  equals:
    'equals?(?: to)?|match(?:es)?|(?:the )?same as|identical to|(?:agrees?|tall(?:y|ies)) with|=(?: =)?|corresponds? to',
  sum: 'sum(?: total)?(?: of)?|(?:add(?:s|ed)?|sums?|summed)(?: up| together)(?: to)?|summed|totall?ed(?: up)?|sums? to|add up|total of|combined|put together',
  /** After a number: what multiplies it, and what does not. */
  hundreds: 'hundred',
  thousands: 'thousand',
  tenThousands: '',
  unit: 'dollars?|bucks|usd|euros?|eur|pounds?|gbp|yuan|rmb|cny|percent|kg|g|km|m|cm|ms|mb|gb|units?|pcs|pieces?|points?|stars?|(?:second|minute|hour|day)s?',
  positive: 'positive',
  negative: 'negative',
  /** Before the second of two things, where the relation comes after both. */
  than: 'than',
  plus: '\\+|plus',
  minus: '-|minus',
  /** After a number or the second thing. */
  more: `${MORE}|extra|additional|longer`,
  less: `${LESS}|shorter`,

  rose: `(?:increas|increment)(?:es?|ed|s)?|${GONE} up|gr[eo]ws?|grown|r[io]ses?|risen|gain(?:s|ed)?|up(?= by)|added|new|\\+`,
  fell: `(?:decreas|decrement|reduc)(?:es?|ed|s)?|${GONE} down|drop(?:s|ped)?|f[ae]lls?|fallen|shr[aiu]nks?|los(?:es?|t)|lowered|down(?= by)|removed|deleted|taken off|deducted`,
  unchanged: '(?:the )?same|unchanged|unaffected|untouched',
  changed: 'change[sd]?|differs?|different|moved?',
  before: String.raw`(?:(?:from|to|as|than) )?(?:(?:what )?(?:it|there) (?:was|were|had|did)(?: before| earlier)?|before(?:hand)?|previously|earlier|(?:the )?(?:previous|earlier|old|original|noted|remembered) (?:value|one|count|number|figure|amount)|(?:what |the (?:one|value|number) )?(?:i|we) (?:noted|remembered|saw)(?: before| earlier)?)`,
  by: 'by',

  download: String.raw`(?:download(?:ed)?|exported) (?:\w+ )?(?:file|csv|xlsx|excel|spreadsheet|report|workbook|document)|download(?:s|ed)?|the export`,
  fileName: 'file ?name|(?:its|the) name|name of',
  file: '(?:csv|xlsx|excel|text) file|file|csv|xlsx|spreadsheet|workbook',
  named: 'named|called|name|titled|saved as|as',

  /** An expectation that names nothing to look at. */
  vague: String.raw`succe(?:eds?|eded|ssful(?:ly)?|ss)|work(?:s|ed|ing)?(?: fine| ok| well)?|(?:goes|go|went) through|(?:is|are|be|looks?) (?:fine|ok|okay|good|right|correct|normal)|fail(?:s|ed)?|takes? effect`,
};

/** Values that differ at each run. */
export const runValues = {
  remember: String.raw`remember|memori[sz]e|(?:make|take) (?:a )?note of|note(?: down)?|(?:write|jot|take) down|keep (?:track|hold|a note) of|keep in mind|bear in mind|hold on to`,
  /** Remember only with a name or a "for later". */
  keep: 'save|store|keep|capture|record|stash|grab',
  forLater:
    "for later(?: use| steps?| on)?|for (?:the )?(?:next|later) steps?|(?:we|i)(?:'ll| will)? need it(?: later)?|later|down|in mind|somewhere",
  copy: 'copy',
  paste: 'paste(?: (?:it|that|this|the clipboard))?',
  as: '(?:as|in|into|to|under)(?: (?:a|the))? (?:variable|var|name)(?: called| named)?|as|under|(?:and )?(?:call|name) it|->',
  /** Points back to a value, from before its name or after it. */
  sameBefore: String.raw`that(?: same)?|(?:the )?(?:same|remembered|noted|copied|generated|memori[sz]ed)|(?:the|our|my) (?:saved|stored|recorded|captured|earlier|previous|random|unique)`,
  sameAfter: String.raw`(?:(?:that |which )?(?:i|we|you)(?:'ve| have| had)? )?(?:just )?(?:remembered|noted(?: down)?|copied|generated|seen|saw|saved|got|used|entered|typed)(?: earlier| before| above| previously| just now)?|from (?:earlier|before|above)|earlier`,
  anyValue: 'no \\.|value|one|number|code|id|text',
  /** A value from an earlier step, whatever its name. */
  seenEarlier: String.raw`(?:the|that)(?: \w+){1,3} (?:from (?:earlier|before)|(?:(?:i|we) )?(?:seen|saw|noted|got|remembered) (?:earlier|before|previously))|(?:that|the (?:remembered|noted))(?: \w+)? (?:number|code|id|reference)`,

  types:
    'type|enter|input|fill(?: in| out)?|put|write|set|use|give|provide|key in|populate|generate|make up|pick|choose|select|insert|supply|change|try|types|enters|fills(?: in)?|sets|inputs|provides',
  searches: 'search(?:es)?(?: for| by| with)?|look (?:up|for)',
  signsIn: '(?:log|sign)s? ?(?:in|on)',
  /** Stands between a value and its field. */
  into: 'in ?to|in|for|as|with|to|on|using',
  unique: String.raw`unique|random(?:ly)?(?: generated)?|fresh|made-up|made up|fake|dummy|arbitrary|unused|brand[ -]new|(?:that (?:is|has) )?(?:never|not)(?: been)?[ -]used(?: before| yet)?|(?:fresh|new)ly generated|at random|(?:auto-?)?generated?|make up|(?:that (?:is|'s) )?(?:different|new|unique)?(?: (?:for|at|on|in))? ?(?:each|every) (?:run|time)`,
  valid: 'valid|well-formed|proper(?:ly formatted)?|correctly formatted',
  /** Only the tester knows it. */
  known: 'correct|existing|registered',
  latin: 'letters?|english|latin|ascii',
  wrong:
    'invalid|wrong|incorrect|malformed|bad(?:ly[ -]formed|ly formatted)?|bogus|illegal|improper|ill-formed|(?:that is )?not (?:an? )?valid|(?:in (?:the|a) |with (?:the|a) )?(?:wrong|bad|invalid) format',
  leaveEmpty: String.raw`leave|leaves|keep`,
  characters: String.raw`(?:of )?length|(?:chars?|characters?|letters?)(?: long)?`,
  digits: 'digits?',
  email: 'e-?mail(?: address| id)?|mail address',
  username: 'user ?name|user id|login name|account(?: name)?|login id',
  password: 'password|passcode|pwd',
  credentials: 'credentials|login details',
  phone: '(?:tele)?phone(?: number| no)?|mobile(?: phone)?(?: number)?|cell(?: phone)?(?: number)?',
  personName: '(?:full |first |last )?name',
  number: 'number|integer|amount|quantity',
  text: 'text|string|value|words?|sentence|something|data|content|one',

  today: "today(?: 's)?(?: date)?|(?:the )?current date",
  tomorrow: "tomorrow(?: 's)?(?: date)?",
  yesterday: "yesterday(?: 's)?(?: date)?",
  inTwoDays: '(?:the )?day after tomorrow',
  inThreeDays: '',
  twoDaysAgo: '(?:the )?day before yesterday',
  days: 'days?',
  weeks: 'weeks?',
  months: 'months?',
  years: 'years?',
  /** Before or after a span of time. */
  ahead: "from (?:now|today)|later|ahead|out|'s time|next|today (?:\\+|plus)",
  ago: 'ago|back|last|today (?:-|minus)',
  future: 'in the future|future',
  past: 'in the past|past',
};
