export { build, buildList } from './build';
