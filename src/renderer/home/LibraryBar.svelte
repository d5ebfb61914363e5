<!-- The head of the list: filters, or what can be done with the ticked tests. -->
<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import Share from '@lucide/svelte/icons/share';
  import Tag from '@lucide/svelte/icons/tag';
  import { STATUSES } from '../../shared/statuses';
  import InlineField from '../controls/InlineField.svelte';
  import { app, library, notice } from '../services';
  import { tagsIn } from './tags';

  const t = $derived(app.t.library);
  const { ticked, filter } = library;
  const hasAll = $derived(library.names.length > 0 && library.names.every((name) => ticked.has(name)));
  let tagging = $state(false);

  $effect(() => {
    // The last test with this tag has lost it.
    if (filter.tag && !app.library.tags.includes(filter.tag)) filter.tag = undefined;
  });

  async function exportTicked(): Promise<void> {
    if (ticked.size === 0) return notice.complain(t.exportHint);
    const result = await app.ask('exportTests', { names: [...ticked] });
    if (!result.ok || result.value === undefined) return;
    notice.confirm(t.exported(result.value));
    library.tick([...ticked], false);
  }

  async function addTags(typed: string): Promise<void> {
    tagging = !(await app.ask('changeTags', { names: [...ticked], add: tagsIn(typed), remove: [] })).ok;
  }
</script>

<div class="row wrap bar">
  <input
    type="checkbox"
    aria-label={t.tickAll}
    title={t.tickAll}
    checked={hasAll}
    indeterminate={!hasAll && ticked.size > 0}
    onchange={() => {
      library.tick(hasAll ? [...ticked] : library.names, !hasAll);
    }}
  />
  {#if tagging && ticked.size > 0}
    <InlineField
      label={t.tagsToAdd}
      value=""
      onsave={(typed) => void addTags(typed)}
      oncancel={() => (tagging = false)}
    />
  {:else}
    <label class="input row grow">
      <Search />
      <input
        id="library-search"
        type="search"
        spellcheck="false"
        aria-label={t.search}
        placeholder={t.searchHint}
        bind:value={filter.query}
      />
    </label>
    {#if app.library.tags.length > 0}
      <select class="input" aria-label={t.byTag} bind:value={filter.tag}>
        <option value={undefined}>{t.anyTag}</option>
        {#each app.library.tags as tag (tag)}<option value={tag}>{tag}</option>{/each}
      </select>
    {/if}
    <select class="input" aria-label={t.byResult} bind:value={filter.result}>
      <option value={undefined}>{t.anyResult}</option>
      {#each STATUSES as status (status)}<option value={status}>{app.t.runs.statuses[status]}</option>{/each}
      <option value="none">{app.t.runs.statuses.waiting}</option>
    </select>
    {#if ticked.size > 0}<button class="button" onclick={() => (tagging = true)}><Tag />{t.addTag}</button>{/if}
    <button class="button" aria-label={t.export} title={t.export} onclick={() => void exportTicked()}>
      <Share />{t.exportShort}
    </button>
  {/if}
</div>

<style>
  .bar {
    padding: 9px 10px 9px 14px;
  }
  .bar > input {
    margin-right: 4px;
  }
  label {
    min-width: 140px;
  }
  select {
    max-width: 140px;
  }
</style>
