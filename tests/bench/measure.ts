/** The value below which `share` of the samples lie. */
export function percentile(samples, share) {
  return samples.toSorted((a, b) => a - b)[Math.max(0, Math.ceil(share * samples.length) - 1)];
}

export const median = (samples) => percentile(samples, 0.5);

/** How long `work` takes, in milliseconds. */
export async function time(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/**
 * Prints one figure. `baseline` is `{ name, value }`, measured in the same run, and `goal` is `{ text, met }`.
 * A missed goal is printed and fails nothing, since a busy machine misses any goal.
 */
export function report({ name, value, unit = 'ms', baseline, goal }) {
  const amount = (number) => `${number.toFixed(number < 10 ? 1 : 0)} ${unit}`;
  const parts = [`${name}: ${amount(value)}`];
  if (baseline)
    parts.push(`${baseline.name}: ${amount(baseline.value)}`, `ratio ${(value / baseline.value).toFixed(2)}`);
  if (goal) parts.push(`goal ${goal.text}: ${goal.met ? 'met' : 'MISSED'}`);
  console.log(parts.join(' | '));
}
