export { build, buildList } from './build';
export { labelledPart, tickedPart } from './widgets';
