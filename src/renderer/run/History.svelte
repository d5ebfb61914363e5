<!-- A test's last results as bars, oldest first. Height tells them apart as well as colour. -->
<script lang="ts">
  import type { PastResult } from '../../shared/results';
  import { app } from '../services';
  import { TONES } from './tones';

  const { results }: { results: PastResult[] } = $props();
  const t = $derived(app.t.runs);
</script>

<span
  class="bars"
  role="img"
  aria-label="{t.result.history}: {results.map(({ status }) => t.statuses[status]).join(', ')}"
>
  {#each results as { status, at }, index (index)}
    <span class={TONES[status]} title="{t.statuses[status]} · {app.date(at)}"></span>
  {/each}
</span>

<style>
  .bars {
    display: inline-flex;
    flex: none;
    align-items: end;
    gap: 2px;
    height: 14px;
  }
  .bars > span {
    width: 4px;
    height: 10px;
    border-radius: 2px;
    background: currentColor;
  }
  .bars > .tone-good {
    height: 6px;
  }
  .bars > .tone-bad {
    height: 14px;
  }
</style>
