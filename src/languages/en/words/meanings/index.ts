// The common meanings, one a line: the usual English name, then after a colon the other ways of saying it. This file
// is bundled into pages, so it leaves the glossary out.
import { actions, icons } from './actions';
import { things } from './things';

export const meanings = {
  actions,
  icons,
  things,
  /** Words that add nothing to a name. */
  fillers: 'the teh a an my your our this that these those its please'.split(' '),
};
