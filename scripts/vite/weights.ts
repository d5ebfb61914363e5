import fs from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'vite';

/** Puts the reader's weights beside the chunk that reads them. As a string in it, they would stay in memory twice. */
export function weights(): Plugin {
  return {
    name: 'weights',
    generateBundle(_options, bundle) {
      for (const chunk of Object.values(bundle)) {
        const model = chunk.type === 'chunk' && chunk.moduleIds.find((id) => /reader[\\/]model\.ts$/.test(id));
        if (!model) continue;
        this.emitFile({
          type: 'asset',
          fileName: path.posix.join(path.posix.dirname(chunk.fileName), 'weights.json'),
          source: fs.readFileSync(path.join(path.dirname(model), 'weights.json')),
        });
      }
    },
  };
}
