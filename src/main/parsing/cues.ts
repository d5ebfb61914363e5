// Single words that tell something of a line or a label.
import { patternsOf } from '../../languages/words';

const { click, dialog } = patternsOf('answers');
const { before, after } = patternsOf('valueEdges');

export const STARTS_WITH_CLICK = new RegExp(`^${click}`, 'i');
export const MENTIONS_DIALOG = new RegExp(dialog, 'i');
export const PASSWORD_LABEL = new RegExp(patternsOf('labels').password, 'i');

/** Without spaces, a name may be the start of a longer one. Only these words before and after it mark its edges. */
export const WORDS_BEFORE = new RegExp(`${before}$`);
export const WORDS_AFTER = new RegExp(`^${after}`);
