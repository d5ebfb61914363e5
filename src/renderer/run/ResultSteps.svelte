<script lang="ts">
  import type { StepReport, Verdict } from '../../shared/results';
  import Comparison from '../chat/Comparison.svelte';
  import { app } from '../services';

  /** `shown` is the step whose details stand above the list. */
  const { steps, shown }: { steps: StepReport[]; shown?: StepReport } = $props();

  const tones: Partial<Record<Verdict, string>> = {
    matched: 'tone-good',
    failed: 'tone-bad',
    mismatch: 'tone-bad',
    pending: '',
  };
  const title = $derived(app.t.runs.result.steps);
</script>

<h3>{title}</h3>
<ol class="stack" aria-label={title}>
  {#each steps as step, index (index)}
    <li class="stack">
      <p class="row">
        <span class="hint number">{index + 1}</span>
        <span class="grow">{step.text}</span>
        <span class="tag {tones[step.verdict] ?? 'tone-warn'}">{app.t.steps.verdicts[step.verdict]}</span>
      </p>
      {#if step !== shown}
        {#each step.notes as note (note)}<p class="hint">{note}</p>{/each}
        {#if step.actual}<Comparison mismatch={step} />{/if}
      {/if}
    </li>
  {/each}
</ol>

<style>
  li {
    overflow-wrap: anywhere;
  }
  .number {
    min-width: 18px;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
</style>
