import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';
import { injected } from './scripts/vite/injected';
import { runtimeHelpers } from './scripts/vite/runtime';
import { weights } from './scripts/vite/weights';

/** Otherwise every build warns that the plugins, which do most of its work, take most of its time. */
const checks = { bundlerTimings: false };

// The targets are those of the oldest Electron that the app supports, 33.
export default defineConfig({
  main: {
    plugins: [injected(), runtimeHelpers(), weights()],
    build: {
      target: 'node20.18',
      rolldownOptions: { checks, input: { index: 'src/main/index.ts', cli: 'src/main/cli/index.ts' } },
    },
  },
  preload: {
    // A sandboxed preload cannot be an ES module.
    build: { target: 'node20.18', rolldownOptions: { output: { format: 'cjs', entryFileNames: 'index.cjs' } } },
  },
  renderer: {
    plugins: [svelte()],
    build: { target: 'chrome130', minify: true, assetsInlineLimit: 0, rolldownOptions: { checks } },
  },
});
