// What pages and earlier replies say of how a step went. A replay compares by these.

/** Words anywhere in a text of the page, unless it says otherwise. */
export const outcomes = {
  trouble: [
    String.raw`\b(errors?|fail(ed|ure|s)?|invalid|incorrect|wrong|denied|forbidden|unauthori[sz]ed|not (found|allowed|saved|authori[sz]ed)|unavailable|unable|could(n['’]t| not)|can(not|['’]t)|expired|declined|rejected|exception|timed out|bad gateway|maintenance|out of stock|oops|sorry)\b`,
  ],
  /** Words of trouble that report none. */
  noTrouble: [
    String.raw`\b(no|0|without( any)?) (errors?|fail\w+)\b|\b(errors?|fail\w+): ?0\b`,
    String.raw`\bcan(not|['’]t) be (undone|reversed|recovered|restored)`,
  ],
  serverTrouble: String.raw`\b(50[0-4]|internal|server error|unavailable|unexpected|exception|went wrong|try again later|network)\b`,
  /** A form that turns its input down. Hints read the same, so this tells only that a message is no confirmation. */
  refusal: [
    String.raw`\b(required|must|please (enter|fill|select|choose|provide|check|try)|already|too (short|long|many)|locked|not|nothing)\b`,
    String.raw`n['’]t\b`,
  ],
  success: String.raw`\b(success(ful(ly)?)?|saved|added|created|updated|deleted|removed|sent|submitted|placed|confirmed|completed?|done|thanks?|welcome|received|copied)\b`,
  noResults: [
    String.raw`\b(no|0|zero) (\w+ )?(results?|match(es)?|items?|records?|data|entries|products?|rows?)\b`,
    String.raw`\bno (\w+ ){1,3}(found|yet|to (show|display))\b|\bnothing (was )?(found|matched|to show)`,
    String.raw`\bis empty\b`,
  ],
  /** These differ from run to run. */
  time: [
    String.raw`\b(mon|tues|wednes|thurs|fri|satur|sun)day\b`,
    String.raw`\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(uary|ruary|ch|il|e|y|ust|tember|ober|ember)?\b`,
    String.raw`\b(morning|afternoon|evening|night|today|yesterday|ago|[ap]m)\b`,
  ],
  ago: String.raw`\bago\b`,
  /** A whole word that adds nothing to what a text says. */
  smallWord: 'to|in|on|of|and|or|for|with|is|are|was|has|have|been|you|we|it',
  /** A whole line that shows while the page works. */
  busy: 'loading|searching|saving|please wait',
  /** Stands in for a value that has not come yet. */
  loading: 'loading',
};

/** Words in the replies of a basic record, which are all that it tells of its steps. */
export const replies = {
  /** May stand before `couldNot`. */
  apology: String.raw`sorry\W+`,
  /** The start of a reply to a step that was not taken. An error that the site showed is another matter. */
  couldNot:
    "(i )?(could ?n['’o]t|can ?n?['’o]t|was unable to|unable to|failed to|did ?n['’o]t) (find|locate|click|fill|see|select|perform|understand)",
  notRecorded: String.raw`\b(not|nothing (was )?) ?recorded\b`,
  clicked: String.raw`^\W*((ok|okay|done|sure)\W+)?(i('ve| have)? )?(clicked|pressed)\b`,
  /** Captures the place that the step led to, and nothing else. */
  place: String.raw`\b(?:now on|now at|redirected to|navigated to|landed on|taken to|arrived at|went to)\s+(?:the\s+)?["“']?([^.,;!"”\n]{2,60})`,
  /** No part of the place's name. */
  afterPlace: 'page|screen|view',
  /** Needs no space before a path such as /cart. */
  beforePath: '',
  /** Before a quoted text of the page. It must capture nothing. */
  shows: String.raw`\b(?:shows?|showing|says|displays?|displayed|message|see)\b`,
  hasResults: [
    String.raw`\b[1-9]\d* (\w+ )?(results?|matches|items|rows|records|products)\b`,
    String.raw`\bresults (are|were) (shown|listed|displayed)`,
  ],
  signedIn: String.raw`\b(signed|logged) in\b`,
  /** Claims nothing, up to the end of its sentence: "If it fails, tell me". */
  condition: String.raw`\bif\b`,
  /** Reads like a place, and is a mode of the same page. */
  mode: '',
};
