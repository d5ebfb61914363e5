import { SvelteSet } from 'svelte/reactivity';
import type { Filter } from '../../shared/ipc';
import type { LibraryEntry } from '../../shared/state';
import type { App } from './app.svelte';

const pageSize = 30;

/** The saved tests that fit the search box and the filters, a page at a time, and those that are ticked. */
export class LibrarySearch {
  filter = $state<Filter>({ query: '' });
  /** Missing until the first answer, so that "nothing found" never flashes. */
  found = $state.raw<LibraryEntry[]>();
  /** All that fit, also beyond those that can be shown. */
  names = $state.raw<string[]>([]);
  readonly ticked = new SvelteSet<string>();
  #limit = $state(pageSize);
  #latestRequest = '';
  readonly #app: App;

  constructor(app: App) {
    this.#app = app;
    // The window may have been loaded anew.
    this.tick([], false);
  }

  get shown(): LibraryEntry[] {
    return this.found?.slice(0, this.#limit) ?? [];
  }

  get isFiltered(): boolean {
    return Boolean(this.filter.query || this.filter.tag || this.filter.result);
  }

  showMore(): void {
    this.#limit += pageSize;
  }

  /** Searches again when the filter or the files have changed. A late answer to an earlier search is dropped. */
  async search(filter: Filter, revision: number): Promise<void> {
    const request = JSON.stringify([revision, filter]);
    this.#latestRequest = request;
    const result = await this.#app.ask('searchLibrary', filter);
    if (!result.ok || request !== this.#latestRequest) return;
    this.found = result.value.entries;
    this.names = result.value.names;
    if (this.isFiltered) return;
    const present = new SvelteSet(this.names);
    const gone = [...this.ticked].filter((name) => !present.has(name));
    if (gone.length > 0) this.tick(gone, false);
  }

  tick(names: string[], on: boolean): void {
    for (const name of names) {
      if (on) this.ticked.add(name);
      else this.ticked.delete(name);
    }
    this.#app.tell('tickTests', { names: [...this.ticked] });
  }
}
