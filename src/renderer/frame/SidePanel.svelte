<script lang="ts">
  import { innerHeight, innerWidth } from 'svelte/reactivity/window';
  import Composer from '../chat/Composer.svelte';
  import Conversation from '../chat/Conversation.svelte';
  import Questions from '../chat/Questions.svelte';
  import Splitter from '../controls/Splitter.svelte';
  import { app } from '../services';
  import { PaneSize } from '../state/pane-size.svelte';
  import StepsPanel from '../steps/StepsPanel.svelte';
  import NoticeBar from './NoticeBar.svelte';

  const leastForSite = 560;
  const leastForChat = 300;
  const across = $derived(innerWidth.current ?? 0);
  const down = $derived(innerHeight.current ?? 0);
  const width = new PaneSize('side', {
    initial: () => Math.min(across * 0.32, 540),
    min: 340,
    max: () => across - leastForSite,
  });
  let naturalHeight = $state(0);
  const stepsHeight = new PaneSize('steps', { initial: () => naturalHeight, min: 104, max: () => down - leastForChat });
  const hasSteps = $derived(app.session.mode !== 'idle' || app.steps.length > 0);
</script>

<aside aria-label={app.t.frame.side} style:width="{width.value}px">
  <Splitter size={width} orientation="vertical" label={app.t.frame.resizeSide} />
  <div class="column grow">
    <div
      class="steps"
      class:folded={!hasSteps}
      class:fitted={hasSteps && !stepsHeight.isChosen}
      style:height={hasSteps && stepsHeight.isChosen ? `${String(stepsHeight.value)}px` : undefined}
      bind:offsetHeight={naturalHeight}
    >
      <StepsPanel />
    </div>
    {#if hasSteps}<Splitter size={stepsHeight} orientation="horizontal" label={app.t.frame.resizeSteps} />{/if}
    <NoticeBar />
    <Conversation />
    <Questions />
    <Composer />
  </div>
</aside>

<style>
  aside {
    display: flex;
    flex: none;
    background: var(--surface);
  }
  .column {
    display: flex;
    flex-direction: column;
  }
  .steps {
    display: flex;
    flex: none;
    flex-direction: column;
  }
  /* Until the tester drags its edge, the list leaves the chat all the room that it does not need. */
  .fitted {
    min-height: 104px;
    max-height: 38vh;
  }
  .fitted:has(:global([aria-expanded='true'], pre)) {
    max-height: 52vh;
  }
  .folded {
    border-bottom: 1px solid var(--line);
  }
</style>
