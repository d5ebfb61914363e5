import { build, type Plugin, type Rolldown } from 'vite';

const SUFFIX = '?injected';

/**
 * `import source from './entry?injected'` gives the entry and its imports as one JavaScript expression, to be evaluated
 * in a page. Its value is the entry's exports, and it leaves nothing behind in the page's globals.
 */
export function injected(): Plugin {
  return {
    name: 'injected',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(SUFFIX)) return undefined;
      const entry = id.slice(0, -SUFFIX.length);
      const [bundle] = (await build({
        configFile: false,
        logLevel: 'error',
        publicDir: false,
        build: { write: false, minify: true, target: 'chrome130', lib: { entry, formats: ['iife'], name: 'entry' } },
      })) as [Rolldown.RolldownOutput];
      const [chunk] = bundle.output;
      for (const file of chunk.moduleIds) if (!file.startsWith('\0')) this.addWatchFile(file);
      return `export default ${JSON.stringify(`(() => {${chunk.code}\nreturn entry;})()`)};`;
    },
  };
}
