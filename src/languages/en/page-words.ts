/** The words that sites use. Each entry lists parts of a pattern, so none may rely on a flag of its own. */
export const pageWords = {
  /** A date or a time that is written with words. */
  time: [
    /\b(\d+|an?) \w+ ago\b/,
    /just now/,
    /\b(\d\d?(st|nd|rd|th)? )?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.? \d+(, \d{4})?/,
  ],
  quotation: [/(^|\s)['"‘].+['"’]/],
  /** What a switch shows for its state. */
  state: [/on|off|yes|no|enabled|disabled|active|inactive/],
  /** The whole of a placeholder that names nothing. */
  emptyPrompt: [/(please )?(select|choose|enter|input|type here)( one| an option)?/],
  /** The start of a placeholder that goes on to name its field. */
  promptStart: [/(please )?(enter|type|select|choose|pick) (in )?(your |an? |the )?/],
  /** The start of a placeholder that is a field's name only when it has no other. */
  weakPrompt: [/(please )?(select|enter|type)\W*$/],
  /** The start of a field's name that a step's description leaves out. */
  unspokenPrompt: [],
  /** What follows a label to say whether the field must be filled. */
  necessity: [/optional|required/],
  /** What follows the number of a numbered label. */
  numberingMark: [/[+.]/],
  /** The end of a password field's name. */
  password: [/(^|[^a-z])(password|passwd|pwd|passcode|passphrase)/],
  /** What joins a caption to its value in a sentence. */
  copula: [/ is /],
  currencyAfterAmount: [/€/],
  /** In the name or the class of a pager. */
  pagination: [/pagin|pager|page( |$)/],
  /** The two nouns of "20 rows per page". */
  rows: [/rows|items/],
  page: [/page/],
  /** In the name or the class of a button that writes to the clipboard. */
  copy: [/\bcopy\b|clipboard/],
  /** Words for an action that takes something away. */
  destructive: [
    /\b(delete|remove|erase|wipe|purge|destroy|discard|drop|trash|void|revoke|withdraw|terminate|deactivate|suspend|ban|block|refund|cancel|clear|reset|overwrite)\b/,
  ],
  /** Words that turn an action into another: "Delete all", "Don't save". */
  turning: [/all|every|everything|not|dont|never|without|later|draft|with|as/],
};
