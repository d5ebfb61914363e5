<!-- The cases a page at a time, as a file may have thousands. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { CaseStatus, ImportView } from '../../shared/importing';
  import type { AnswerOf } from '../../shared/ipc';
  import IconButton from '../controls/IconButton.svelte';
  import { app } from '../services';
  import CaseRow from './CaseRow.svelte';

  const { view }: { view: ImportView } = $props();

  const FILTERS = ['needsHelp', 'failed', 'saved', 'waiting'] as const;
  const t = $derived(app.t.imports);
  let status = $state<CaseStatus | ''>('');
  let page = $state(0);
  let shown = $state.raw<AnswerOf<'readCases'>>({ cases: [], from: 0, total: 0 });
  const to = $derived(shown.from + shown.cases.length);

  $effect(() => {
    void view.revision;
    let isWanted = true;
    void app.ask('readCases', { status: status || undefined, page }).then((answer) => {
      if (answer.ok && isWanted) shown = answer.value;
    });
    return () => (isWanted = false);
  });
</script>

<section class="stack" aria-label={t.cases}>
  <div class="row">
    <h3 class="grow">{t.cases}</h3>
    {#if view.phase !== 'review'}
      <select class="input" aria-label={t.filter} bind:value={status} onchange={() => (page = 0)}>
        <option value="">{t.all}</option>
        {#each FILTERS as one (one)}<option value={one}>{t.statuses[one]} ({view.counts[one]})</option>{/each}
      </select>
    {/if}
    {#if shown.total > shown.cases.length}
      <span class="hint">{t.range(shown.from + 1, to, shown.total)}</span>
      <IconButton small icon={ChevronLeft} label={t.previous} disabled={shown.from === 0} onclick={() => page--} />
      <IconButton small icon={ChevronRight} label={t.next} disabled={to >= shown.total} onclick={() => page++} />
    {/if}
  </div>
  {#if shown.cases.length > 0}
    <ul class="card">
      {#each shown.cases as testCase (testCase.index)}
        <CaseRow {testCase} isOpen={view.phase === 'review' && testCase.index === 0} />
      {/each}
    </ul>
  {/if}
</section>

<style>
  ul {
    overflow: hidden;
  }
  select {
    height: 28px;
  }
</style>
