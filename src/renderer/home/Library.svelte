<script lang="ts">
  import PackageOpen from '@lucide/svelte/icons/package-open';
  import Search from '@lucide/svelte/icons/search';
  import { app, library, screen } from '../services';
  import LibraryBar from './LibraryBar.svelte';
  import LibraryRow from './LibraryRow.svelte';
  import RunControls from './RunControls.svelte';

  const t = $derived(app.t.library);
  const { total, revision, repairs } = $derived(app.library);
  const foundCount = $derived(library.found?.length);

  $effect(() => {
    void library.search({ ...library.filter }, revision);
  });
</script>

<section class="stack" aria-labelledby="library-title">
  <div class="row wrap">
    <h2 id="library-title">{t.title}</h2>
    {#if total > 0}
      <span class="tag">{total}</span>
      <span class="grow"></span>
      <RunControls />
    {/if}
  </div>
  {#if repairs > 0}
    <div class="row banner tone-warn">
      <span class="grow">{app.t.runs.repairs.waiting(repairs)}</span>
      <button
        class="button small"
        onclick={() => {
          screen.showRepairs();
        }}
      >
        {app.t.runs.repairs.review}
      </button>
    </div>
  {/if}
  <p class="spoken-only" role="status">
    {#if library.isFiltered && library.found}{t.found(library.names.length)}{/if}
  </p>
  {#if total === 0}
    <div class="nothing empty"><PackageOpen /><strong>{t.empty}</strong>{t.emptyText}</div>
  {:else}
    <div class="card">
      <LibraryBar />
      {#if foundCount === 0 && library.isFiltered}
        <div class="nothing"><Search />{library.filter.query ? t.noMatch(library.filter.query) : t.noneFits}</div>
      {:else if foundCount}
        <ul aria-label={t.title}>
          {#each library.shown as entry (entry.name)}<LibraryRow {entry} />{/each}
        </ul>
      {/if}
    </div>
    {#if library.shown.length < (foundCount ?? 0)}
      <button
        class="button quiet"
        onclick={() => {
          library.showMore();
        }}
      >
        {t.more}
      </button>
    {:else if library.shown.length < library.names.length}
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
  .banner {
    padding: 6px 10px 6px 14px;
    border-radius: var(--radius-large);
    font-weight: 500;
  }
  .empty {
    border: 1px dashed var(--line-strong);
    border-radius: var(--radius-large);
  }
  .nothing {
    display: grid;
    justify-items: center;
    gap: 4px;
    padding: 36px 24px;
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
