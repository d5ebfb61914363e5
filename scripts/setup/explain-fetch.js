// Loaded ahead of Electron's installer, which prints "fetch failed" and drops the cause.
const { fetch } = globalThis;

const causeOf = (error) => (error.cause instanceof Error ? causeOf(error.cause) : error.message || error.code);

globalThis.fetch = (url, options) =>
  fetch(url, options).catch((error) => {
    throw new Error(`${causeOf(error)} (${url})`);
  });
