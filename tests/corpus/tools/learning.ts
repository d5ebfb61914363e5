// What the three fitted stages share: numbered features, a seeded order of examples, and AdaGrad.

export function shuffled(items, seed) {
  const order = [...items];
  for (let at = order.length - 1; at > 0; at--) {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    const other = Math.floor((seed / 2 ** 32) * (at + 1));
    [order[at], order[other]] = [order[other], order[at]];
  }
  return order;
}

/** Numbers features, and keeps only those that occur on two apps: one app's own words teach nothing of the next. */
export class Dictionary {
  names = [];
  #numbers = new Map();
  #firstApps = [];
  #isShared = [];

  number(name, app) {
    let number = this.#numbers.get(name);
    if (number === undefined) {
      this.#numbers.set(name, (number = this.names.push(name) - 1));
      this.#firstApps.push(app);
      this.#isShared.push(false);
    } else if (this.#firstApps[number] !== app) this.#isShared[number] = true;
    return number;
  }

  isShared = (number) => this.#isShared[number];
}

const SNAPSHOT_EVERY = 2000;

/**
 * Shows `learn` the examples `epochs` times over. Each learner ends with the mean of its weights over the second half,
 * which depends far less on the order of the examples than its last weights do.
 */
export function train(learners, examples, epochs, learn) {
  const totals = learners.map(({ weights }) => new Float32Array(weights.length));
  const order = Array.from({ length: epochs }, (_, epoch) => shuffled(examples, epoch + 1)).flat();
  let snapshots = 0;
  for (const [at, example] of order.entries()) {
    learn(example, at + 1);
    if (at < order.length / 2 || (order.length - 1 - at) % SNAPSHOT_EVERY > 0) continue;
    snapshots++;
    for (const [place, { weights }] of learners.entries())
      for (let index = 0; index < weights.length; index++) totals[place][index] += weights[index];
  }
  for (const [place, learner] of learners.entries()) learner.weights = totals[place].map((sum) => sum / snapshots);
}

/** Weights in rows of `columns`, each with its own step size. */
export class Learner {
  constructor(rows, columns, { rate, decay }) {
    Object.assign(this, { columns, rate, decay });
    this.weights = new Float32Array(rows * columns);
    this.squares = new Float32Array(rows * columns).fill(1);
  }

  step(at, gradient) {
    const pull = gradient - this.decay * this.weights[at];
    this.squares[at] += pull * pull;
    this.weights[at] += (this.rate * pull) / Math.sqrt(this.squares[at]);
  }

  sum(rows, sums) {
    const { columns, weights } = this;
    sums.fill(0);
    for (const row of rows)
      for (let column = 0; column < columns; column++) sums[column] += weights[row * columns + column];
    return sums;
  }

  /** Gradients too small to matter are skipped, which also keeps the weights sparse. */
  stepRows(rows, gradients) {
    for (let column = 0; column < this.columns; column++)
      if (Math.abs(gradients[column]) > 0.004)
        for (const row of rows) this.step(row * this.columns + column, gradients[column]);
  }

  /** As the reader's `Weights`, without the features whose weights are all below `smallest`. */
  export(names, smallest, scale = 1) {
    const weights = new Map();
    for (const [row, name] of names.entries()) {
      const pairs = [];
      let largest = 0;
      for (let column = 0; column < this.columns; column++) {
        const weight = this.weights[row * this.columns + column] * scale;
        largest = Math.max(largest, Math.abs(weight));
        if (Math.abs(weight) >= smallest / 2) pairs.push(column, Math.round(weight * 100) / 100);
      }
      if (largest >= smallest) weights.set(name, pairs);
    }
    return weights;
  }
}

/** Leaves a share of the features out of an example, so that no single one is relied on. `seed` says which. */
export const isDropped = (row, seed, share) =>
  (Math.imul(row ^ Math.imul(seed, 40503), 2654435761) >>> 0) / 2 ** 32 < share;
