import fs from 'node:fs/promises';
import type { Environment } from '../../shared/environment';
import type { LibraryView } from '../../shared/state';
import { readEnvironments } from './environments';
import { FolderWatch } from './folder-watch';
import { SearchIndex } from './search/search-index';
import { readListing, type FileTimes, type Listing } from './listing';
import { namesIn, type Workspace } from './workspace';

/** Tests read side by side. Each is parsed in a turn of its own, so the window never waits for more than a few. */
const READERS = 4;
/** While a large folder is being read, the list is refreshed this often. */
const PROGRESS_MS = 500;
const KINDS = ['script', 'record', 'note', 'pastResults', 'repairs'] as const;
type FileKind = (typeof KINDS)[number];

export interface SearchHit {
  listing: Listing;
  score: number;
  coverage: number;
}

/** The tests in one workspace, kept in step with its files. */
export class Catalog {
  #logins: string[] = [];
  #environments: Environment[] = [];
  readonly #tests = new Map<string, { id: number; signature: string }>();
  readonly #listings = new Map<number, Listing>();
  readonly #index = new SearchIndex();
  readonly #watch: FolderWatch;
  readonly #onChange: () => void;
  #nextId = 1;
  #scanning?: Promise<void>;
  #stale = false;
  #changed = false;
  #closed = false;

  constructor(
    readonly workspace: Workspace,
    onChange: () => void,
  ) {
    this.#onChange = onChange;
    const { folder, records, logins, results } = workspace;
    this.#watch = new FolderWatch([folder, records, logins, results], () => this.#scan());
    void this.#watch.check();
  }

  totals(): Omit<LibraryView, 'revision'> {
    const all = this.all();
    const tags = new Map(all.flatMap(({ entry }) => entry.tags).map((tag) => [tag.toLowerCase(), tag]));
    return {
      total: all.length,
      logins: this.#logins,
      environments: this.#environments,
      tags: [...tags.values()].sort(),
      failed: all.filter(({ entry }) => entry.lastResult === 'failed').length,
      repairs: all.reduce((sum, { repairs }) => sum + repairs, 0),
    };
  }

  get(name: string): Listing | undefined {
    return this.#listings.get(this.#tests.get(name)?.id ?? 0);
  }

  all(): Listing[] {
    return [...this.#listings.values()];
  }

  /** Best first, and newest first among equals. */
  rank(query: string): { hits: SearchHit[]; terms: string[] } {
    const ranking = this.#index.rank(query);
    const hits = ranking.hits.flatMap(({ id, score, coverage }) => {
      const listing = this.#listings.get(id);
      return listing ? [{ listing, score, coverage }] : [];
    });
    hits.sort((a, b) => b.score - a.score || b.listing.entry.savedAt - a.listing.entry.savedAt);
    return { hits, terms: ranking.terms };
  }

  /** Resolves when the catalog holds what the folders hold now. */
  async current(): Promise<void> {
    await this.#watch.check();
    await this.#scanning;
  }

  /** Takes in the app's own change to these tests, the logins and the environments, without waiting for a scan. */
  async refresh(...names: string[]): Promise<void> {
    if (this.#closed) return;
    await Promise.all([this.#loadShared(), ...names.map((name) => this.#load(name, KINDS))]);
    this.#announce();
  }

  close(): void {
    this.#closed = true;
    this.#watch.close();
  }

  #scan(): void {
    this.#stale = true;
    this.#scanning ??= (async () => {
      const progress = setInterval(() => this.#announce(), PROGRESS_MS).unref();
      while (this.#stale) {
        this.#stale = false;
        await this.#scanOnce();
      }
      clearInterval(progress);
      this.#scanning = undefined;
      this.#announce();
    })();
  }

  async #scanOnce(): Promise<void> {
    const { folder, records, notes, results } = this.workspace;
    const present: Record<FileKind, Set<string>> = {
      script: new Set(await namesIn(folder, '.mjs')),
      record: new Set(await namesIn(records, '.json')),
      note: new Set(await namesIn(notes, '.json')),
      pastResults: new Set(await namesIn(results, '.jsonl')),
      repairs: new Set(await namesIn(results, '.repairs')),
    };
    await this.#loadShared();
    const queue = new Set([...present.record, ...present.script, ...this.#tests.keys()]).values();
    const read = async (): Promise<void> => {
      for (const name of queue) {
        if (this.#closed) return;
        const kinds = KINDS.filter((kind) => present[kind].has(name));
        // A known test may have gained a file since the folders were listed.
        await this.#load(name, this.#tests.has(name) ? KINDS : kinds);
      }
    };
    await Promise.all(Array.from({ length: READERS }, read));
  }

  async #loadShared(): Promise<void> {
    const logins = (await namesIn(this.workspace.logins, '.json')).sort();
    // Whoever uses or changes an environment is told that the file is damaged.
    const environments = await readEnvironments(this.workspace).catch(() => []);
    this.#changed ||= JSON.stringify([logins, environments]) !== JSON.stringify([this.#logins, this.#environments]);
    this.#logins = logins;
    this.#environments = environments;
  }

  async #load(name: string, kinds: readonly FileKind[]): Promise<void> {
    const times: FileTimes = {};
    let signature = '';
    for (const kind of kinds) {
      const stats = await fs.stat(this.workspace[kind](name)).catch(() => undefined);
      if (!stats?.isFile()) continue;
      times[kind] = stats.mtimeMs;
      signature += `${kind}:${stats.ctimeMs}:${stats.size} `;
    }
    if (this.#tests.get(name)?.signature === signature) return;
    const isThere = times.script !== undefined || times.record !== undefined;
    this.#put(name, signature, isThere ? await readListing(this.workspace, name, times) : undefined);
  }

  #put(name: string, signature: string, listing: Listing | undefined): void {
    const known = this.#tests.get(name);
    if (known) {
      this.#tests.delete(name);
      this.#listings.delete(known.id);
      this.#index.remove(known.id);
    }
    if (listing) {
      const id = this.#nextId++;
      this.#tests.set(name, { id, signature });
      this.#listings.set(id, listing);
      this.#index.add(id, listing.text);
    }
    this.#changed ||= known !== undefined || listing !== undefined;
  }

  #announce(): void {
    if (!this.#changed || this.#closed) return;
    this.#changed = false;
    this.#onChange();
  }
}
