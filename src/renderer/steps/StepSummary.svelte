<script lang="ts">
  import type { StepView, Verdict } from '../../shared/state';
  import { app } from '../services';

  const { step, number, isNext }: { step: StepView; number: number; isNext: boolean } = $props();

  const tones: Record<Verdict, string> = {
    pending: '',
    matched: 'tone-good',
    repaired: 'tone-warn',
    mismatch: 'tone-bad',
    accepted: 'tone-warn',
    adjusted: 'tone-warn',
  };
  const t = $derived(app.t.steps);
  const { description, verdict, untried } = $derived(step);
  /** Every other part is a `{name}`, which needs no quotes once it is marked. */
  const parts = $derived(description.replace(/“(\{\w+\})”/g, '$1').split(/(\{\w+\})/));
  const isVariable = (part: string): boolean => app.variables.some(({ name }) => part === `{${name}}`);
</script>

<span class="number {tones[verdict ?? 'pending']}">{number}</span>
<span class="grow description">
  {#each parts as part, index (index)}{#if index % 2 === 1 && isVariable(part)}<var class="tone-accent">
        {part}
      </var>{:else}{part}{/if}{/each}
</span>
{#if untried}<span class="tag tone-warn" title={t.untriedHint}>{t.untried}</span>{/if}
{#if verdict && verdict !== 'pending'}
  <span class="tag {tones[verdict]}">{t.verdicts[verdict]}</span>
{:else if isNext}
  <span class="tag tone-accent">{t.upNext}</span>
{/if}

<style>
  .number {
    flex: none;
    min-width: 20px;
    padding: 0 3px;
    border-radius: 10px;
    font-size: 11px;
    font-weight: 600;
    font-variant-numeric: tabular-nums;
    line-height: 20px;
    text-align: center;
  }
  .number:not([class*='tone-']) {
    background: var(--sunken);
    color: var(--muted);
  }
  .description {
    overflow-wrap: anywhere;
  }
  var {
    padding: 1px 4px;
    border-radius: 4px;
    font-style: normal;
    font-weight: 500;
  }
</style>
