import { SvelteSet } from 'svelte/reactivity';
import type { LibraryEntry } from '../../shared/state';
import type { App } from './app.svelte';

const pageSize = 30;

/** The saved tests that match the search box, a page at a time, and those ticked for export. */
export class LibrarySearch {
  query = $state('');
  /** Missing until the first answer, so that "nothing found" never flashes. */
  found = $state.raw<LibraryEntry[]>();
  readonly ticked = new SvelteSet<string>();
  #limit = $state(pageSize);
  #latestRequest = '';
  readonly #app: App;

  constructor(app: App) {
    this.#app = app;
  }

  get shown(): LibraryEntry[] {
    return this.found?.slice(0, this.#limit) ?? [];
  }

  showMore(): void {
    this.#limit += pageSize;
  }

  /** Searches again when the query or the files have changed. A late answer to an earlier search is dropped. */
  async search(query: string, revision: number): Promise<void> {
    const request = `${String(revision)} ${query}`;
    this.#latestRequest = request;
    const result = await this.#app.ask('searchLibrary', { query });
    if (!result.ok || request !== this.#latestRequest) return;
    this.found = result.value;
  }

  tick(name: string, on: boolean): void {
    if (on) this.ticked.add(name);
    else this.ticked.delete(name);
  }
}
