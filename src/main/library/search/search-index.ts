import { Index } from 'flexsearch';
import { isChinese, queryWords, searchTermsOf, type QueryWord } from './terms';
import { Vocabulary } from './vocabulary';

/** What a word is worth in each part of a test. Replies count least: they repeat whatever the page showed. */
const FIELD_WEIGHTS = { name: 3, url: 2, said: 1.5, replied: 0.6 };
type Field = keyof typeof FIELD_WEIGHTS;
const FIELDS = Object.keys(FIELD_WEIGHTS) as Field[];
const TYPO_WEIGHT = 0.7;
/** A test must hold this share of the query's words to be a hit. */
const LEAST_COVERAGE = 0.5;
const MOST_QUERY_WORDS = 16;

export type Searchable = Record<Field, string>;

export interface Ranking {
  /** By id, in no order. `coverage` is the share of the query's words that the test holds. */
  hits: { id: number; score: number; coverage: number }[];
  /** Every term that found something, corrections included. */
  terms: string[];
}

type Weights = Map<number, number>;

/** FlexSearch finds the tests that hold a term or a word that starts with it. It gives no scores, so they are added here. */
export class SearchIndex {
  readonly #indexes = new Map(FIELDS.map((field) => [field, newIndex()]));
  readonly #vocabulary = new Vocabulary();
  /** Ids are never reused, and removal from FlexSearch walks the whole index, so dead ids are just passed over. */
  readonly #alive = new Set<number>();

  add(id: number, test: Searchable): void {
    this.#alive.add(id);
    for (const [field, index] of this.#indexes) {
      const terms = searchTermsOf(test[field]);
      this.#vocabulary.add(terms);
      index.add(id, terms.join(' '));
    }
  }

  remove(id: number): void {
    this.#alive.delete(id);
  }

  rank(query: string): Ranking {
    const words = queryWords(query).slice(0, MOST_QUERY_WORDS);
    const terms: string[] = [];
    const hits = new Map<number, Ranking['hits'][number]>();
    for (const word of words) {
      const weights = this.#weigh(word, terms);
      const rarity = Math.log(2 + this.#alive.size / weights.size);
      weights.forEach((weight, id) => {
        const hit = hits.get(id) ?? { id, score: 0, coverage: 0 };
        hit.score += weight * rarity;
        hit.coverage += 1 / words.length;
        hits.set(id, hit);
      });
    }
    const covering = [...hits.values()].filter(({ coverage }) => coverage >= LEAST_COVERAGE - 1e-9);
    // Holding one more of the words counts for more than holding another in a better place.
    for (const hit of covering) hit.score *= hit.coverage ** 2;
    return { hits: covering, terms };
  }

  /** The best weight of a word in each test that holds it. Only a word that no test holds is taken for a typo. */
  #weigh({ spellings }: QueryWord, found: string[]): Weights {
    const weights: Weights = new Map();
    const collect = (terms: string[], factor: number): void => {
      for (const [field, index] of this.#indexes) {
        const weight = FIELD_WEIGHTS[field] * factor;
        const ids = index.search(terms.join(' '), { limit: Number.MAX_SAFE_INTEGER }) as number[];
        for (const id of ids) if (this.#alive.has(id) && weight > (weights.get(id) ?? 0)) weights.set(id, weight);
      }
      found.push(...terms);
    };
    for (const terms of spellings) collect(terms, 1);
    const [typed = ''] = spellings[0] ?? [];
    if (weights.size === 0 && !isChinese(typed)) {
      for (const correction of this.#vocabulary.corrections(typed)) collect([correction], TYPO_WEIGHT);
    }
    return weights;
  }
}

function newIndex(): Index {
  return new Index({ tokenize: 'forward', resolution: 1, encode: (terms) => terms.split(' ') });
}
