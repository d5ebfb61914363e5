import os from 'node:os';
import path from 'node:path';

/** The file that a tester's words stand for. A relative path starts from their home folder. */
export const localPath = (file: string): string => path.resolve(os.homedir(), file.replace(/^~[/\\]/, ''));
