<script lang="ts">
  import { app } from '../services';
  import { StepEditor } from '../state/step-editor.svelte';
  import StepRow from './StepRow.svelte';

  const { showCode }: { showCode: boolean } = $props();

  const editor = new StepEditor(app);
  let list: HTMLElement;

  const position = $derived(app.session.replay?.position);
  const count = $derived(app.steps.length);
  const tabStop = $derived((app.steps.find(({ id }) => id === editor.focusId) ?? app.steps.at(-1))?.id);

  let lastCount = 0;
  $effect(() => {
    const followed = position ?? (count > lastCount ? count - 1 : undefined);
    lastCount = count;
    if (followed !== undefined) list.children[followed]?.scrollIntoView({ block: 'nearest' });
  });
</script>

<ol aria-label={app.t.steps.title} class:filled={count > 0} bind:this={list}>
  {#each app.steps as step, index (step.id)}
    <StepRow {step} {index} {editor} {showCode} isNext={index === position} isTabStop={step.id === tabStop} />
  {/each}
</ol>
<p class="spoken-only" aria-live="polite">{editor.announcement}</p>

<style>
  ol {
    position: relative;
    flex: auto;
    min-height: 0;
    overflow-y: auto;
    scroll-padding: 6px;
  }
  .filled {
    padding: 0 8px 6px;
  }
</style>
