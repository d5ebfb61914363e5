export default {
  entry: [
    'src/{main,preload}/index.ts',

    'src/renderer/main.ts',
    // Their exports are called by name: inside a page, or by the code of a step.
    'src/injected/{*/index,outcome/watch}.ts',
    'src/runtime/index.ts',
    // Loaded by their paths.
    'scripts/setup/{fallback-app/main,explain-fetch}.js',
    'tests/corpus/tools/main.ts',
    'tests/corpus/checks/*/*.js',
    'tests/bench/{*.bench.ts,vitest.config.ts,timed-app/main.js}',
  ],
  project: ['{bin,scripts,src,tests}/**', '!tests/releases/*/**'],
  ignoreExportsUsedInFile: { interface: true, type: true },
  // scripts/test.js starts the first by its path, and the fallback installs the second beside itself.
  ignoreDependencies: ['svelte-check', 'node-stream-zip'],
  ignoreBinaries: ['Xvfb', 'openbox', 'xdotool', 'openssl'],
};
