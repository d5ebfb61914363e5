import { decide } from '../../src/main/reader/decide';
import { loadEntries } from '../corpus/tools/entries';

let entries;

export const trainingEntries = () => (entries ??= loadEntries('training'));

export const decideLine = (view, line, knowledge) => decide(view, { line, offset: 0 }, knowledge);
