/**
 * `run` with `tools` as its first argument, for `evaluate`. Playwright sends a function to the page as its source, so
 * that source has to bring along the functions which it calls.
 */
export function withTools<Tools extends ((...args: never[]) => unknown)[], Args extends unknown[], Result>(
  tools: [...Tools],
  run: (tools: NoInfer<Tools>, ...args: Args) => Result,
): (...args: Args) => Result {
  const toString = (): string => `(...args) => (${String(run)})([${tools.join(', ')}], ...args)`;
  return Object.assign((...args: Args) => run(tools, ...args), { toString });
}
