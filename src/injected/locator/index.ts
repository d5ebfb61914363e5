export { build, buildList } from './build';
export { labelledPart, tickedPart } from './widgets';
export { linesOf } from '../dom/editors';
