import { build } from './setup/project.js';
import { task } from './setup/run.js';

await task(build);
