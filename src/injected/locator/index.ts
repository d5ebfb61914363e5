export { build, buildList } from './build';
export { labelledPart } from './traits';
