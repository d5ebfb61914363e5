<script lang="ts">
  import type { Verdict } from '../../shared/results';
  import type { StepView } from '../../shared/state';
  import WithVariables from '../controls/WithVariables.svelte';
  import { app } from '../services';

  const { step, number, isNext }: { step: StepView; number: number; isNext: boolean } = $props();

  const tones: Record<Verdict, string> = {
    pending: '',
    matched: 'tone-good',
    repaired: 'tone-warn',
    mismatch: 'tone-bad',
    accepted: 'tone-warn',
    adjusted: 'tone-warn',
    failed: 'tone-bad',
  };
  const t = $derived(app.t.steps);
  const { description, verdict, untried, shared } = $derived(step);
</script>

<span class="number {tones[verdict ?? 'pending']}">{number}</span>
<span class="grow description"><WithVariables text={description} /></span>
{#if shared}<span class="tag tone-accent shared" title={t.shared(shared)}><span class="clip">{shared}</span></span>{/if}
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
  .shared {
    max-width: 96px;
  }
  .description {
    overflow-wrap: anywhere;
  }
</style>
