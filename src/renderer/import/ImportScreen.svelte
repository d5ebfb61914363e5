<script lang="ts">
  import type { ImportView } from '../../shared/importing';
  import Sheet from '../controls/Sheet.svelte';
  import { app, screen } from '../services';
  import CaseList from './CaseList.svelte';
  import Columns from './Columns.svelte';
  import HelpQueue from './HelpQueue.svelte';
  import ImportControls from './ImportControls.svelte';

  const { view }: { view: ImportView } = $props();

  const t = $derived(app.t.imports);
</script>

<Sheet title={view.file} size="medium" onclose={screen.goBack}>
  {#snippet badge()}
    <span class="tag" class:tone-accent={view.phase === 'running'} role="status">{t.phases[view.phase]}</span>
  {/snippet}
  {#if view.total > 0}<ImportControls {view} />{/if}
  {#if view.problem}<p class="problem tone-warn">{view.problem}</p>{/if}
  {#if view.queue.length > 0}<HelpQueue {view} />{/if}
  {#if view.layouts.length > 0}<Columns {view} />{/if}
  {#if view.total > 0}<CaseList {view} />{/if}
</Sheet>

<style>
  .problem {
    padding: 10px 16px;
    border-radius: var(--radius-large);
  }
</style>
