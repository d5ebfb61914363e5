<script lang="ts">
  import PackageOpen from '@lucide/svelte/icons/package-open';
  import Search from '@lucide/svelte/icons/search';
  import Share from '@lucide/svelte/icons/share';
  import { app, notice } from '../services';
  import { LibrarySearch } from '../state/library-search.svelte';
  import LibraryRow from './LibraryRow.svelte';

  const library = new LibrarySearch(app);
  const t = $derived(app.t.library);
  const { total, revision } = $derived(app.library);
  const foundCount = $derived(library.found?.length);

  $effect(() => {
    void library.search(library.query, revision);
  });

  async function exportTicked(): Promise<void> {
    if (library.ticked.size === 0) {
      notice.complain(t.exportHint);
      return;
    }
    const result = await app.ask('exportTests', { names: [...library.ticked] });
    if (!result.ok || result.value === undefined) return;
    notice.confirm(t.exported(result.value));
    library.ticked.clear();
  }
</script>

<section class="stack" aria-labelledby="library-title">
  <div class="row wrap">
    <h2 id="library-title">{t.title}</h2>
    {#if total > 0}
      <span class="tag">{total}</span>
      <span class="grow"></span>
      <label class="input row">
        <Search />
        <input
          id="library-search"
          type="search"
          spellcheck="false"
          aria-label={t.search}
          placeholder={t.searchHint}
          bind:value={library.query}
        />
      </label>
      <button class="button" class:primary={library.ticked.size > 0} onclick={() => void exportTicked()}>
        <Share />{t.export}{#if library.ticked.size > 0}&nbsp;({library.ticked.size}){/if}
      </button>
    {/if}
  </div>
  <p class="spoken-only" role="status">
    {#if library.query && foundCount !== undefined}{t.found(foundCount)}{/if}
  </p>
  {#if total === 0}
    <div class="nothing"><PackageOpen /><strong>{t.empty}</strong>{t.emptyText}</div>
  {:else if foundCount === 0 && library.query}
    <div class="nothing"><Search />{t.noMatch(library.query)}</div>
  {:else if foundCount}
    <ul class="card" aria-label={t.title}>
      {#each library.shown as entry (entry.name)}<LibraryRow {entry} {library} />{/each}
    </ul>
    {#if library.shown.length < foundCount}
      <button
        class="button quiet"
        onclick={() => {
          library.showMore();
        }}
      >
        {t.more}
      </button>
    {:else if !library.query && foundCount < total}
      <p class="hint">{t.narrow}</p>
    {/if}
  {/if}
</section>

<style>
  section {
    gap: 10px;
  }
  h2 {
    font-size: var(--text-large);
  }
  label {
    width: 250px;
  }
  .nothing {
    display: grid;
    justify-items: center;
    gap: 4px;
    padding: 36px 24px;
    border: 1px dashed var(--line-strong);
    border-radius: var(--radius-large);
    color: var(--muted);
    text-align: center;
    overflow-wrap: anywhere;
  }
  .nothing :global(.lucide) {
    width: 24px;
    height: 24px;
    margin-bottom: 4px;
  }
  strong {
    color: var(--text);
    font-weight: 600;
  }
</style>
