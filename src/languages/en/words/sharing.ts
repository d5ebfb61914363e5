const STEPS = '(?:the )?steps? (?<from>{number})(?: ?(?:to|through|thru|and|[-–~]) ?(?:step )?(?<to>{number}))?';
const SHARED = '(?:(?:a|the) )?(?:shared|reusable) steps?(?: called| named)? ';

/** Naming steps, and using them by that name. `{number}` is a number in any language. */
export const sharing = {
  /** Each is a whole message up to the name, and captures `from` and `to`, or `last`, or nothing for all steps. */
  save: [
    `(?:save|keep|store|share|remember|name) ${STEPS} as (?:${SHARED})?`,
    `(?:save|keep|store|share|remember|name) (?:the |my )?last (?<last>{number}) steps as (?:${SHARED})?`,
    `(?:save|keep|store|share) (?:these|all|all the|all of the|the) steps as (?:${SHARED})?`,
  ],
  /** May stand before the name of a shared step. */
  before: '(?:please|then|i|do|run|use)(?: the)?(?: shared step)? ',
  /** A value after these needs no quotation marks. "With Google" names no user. */
  as: '(?:as|for) (?:the )?(?:user )?',
  with: '(?:with|using) (?:the )?',
  /** Values before the name: what opens them, and what closes them. */
  asBefore: '',
  withBefore: '',
  afterValues: '',
  /** Between a parameter and its value, and between two values. */
  is: ' is | of ',
  and: ',? and (?:the )?| with (?:the )?',
  /** Between a use and the next instruction. */
  then: ',? (?:and )?then |,? and ',
};
