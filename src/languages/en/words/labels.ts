/** Words in the names of things on a page. */
export const labels = {
  /** A word that widens what a button does. */
  all: 'all|every|everything|bulk',
  /** A word that turns a name into its opposite. */
  not: 'not|no|non',
  /** A word that denies the text after it: "Not paid" does not say "Paid". */
  notBefore: 'not|no|never',
  /** The start of an option that only asks for a choice. */
  noChoice: String.raw`(?:please )?(?:select|choose)\b`,
  beforeQuestionNumber: 'Q',
  afterQuestionNumber: '',
  password: 'password',
  /** A field whose value is never sent to Claude. */
  secret: String.raw`pass(word|code|phrase)|\b(pwd|pin|cvv|cvc|otp)\b|secret|token`,
};
