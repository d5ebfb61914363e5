<script lang="ts">
  import Code from '@lucide/svelte/icons/code-xml';
  import Play from '@lucide/svelte/icons/play';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import IconButton from '../controls/IconButton.svelte';
  import { app, chat } from '../services';
  import StepList from './StepList.svelte';
  import Variables from './Variables.svelte';

  const t = $derived(app.t.steps);
  const isEmpty = $derived(app.steps.length === 0);
  const { mode, canUndo, canRedo } = $derived(app.session);
  let showCode = $state(false);
</script>

<div class="panel">
  <div class="row heading">
    <h2>{t.title}</h2>
    {#if !isEmpty}<span class="tag">{app.steps.length}</span>{/if}
    <span class="grow hint clip">
      {#if isEmpty && mode === 'idle'}{t.empty.idle}{/if}
    </span>
    <div class="row tools">
      {#if mode === 'record'}
        {#if app.steps.some(({ untried }) => untried)}<button
            class="button quiet small"
            title={t.tryAllHint}
            onclick={() => {
              chat.say(app.t.say.runAll);
            }}
          >
            <Play />{t.tryAll}
          </button>{/if}
        <button
          class="button quiet small"
          disabled={!canUndo}
          onclick={() => {
            chat.say(app.t.say.undo);
          }}
        >
          <Undo />{t.undo}
        </button>
        <IconButton
          small
          icon={Redo}
          label={t.redo}
          disabled={!canRedo}
          onclick={() => {
            chat.say(app.t.say.redo);
          }}
        />
      {/if}
      {#if !isEmpty}
        <IconButton
          small
          icon={Code}
          label={t.allCode}
          aria-pressed={showCode}
          onclick={() => (showCode = !showCode)}
        />
      {/if}
    </div>
  </div>
  <StepList {showCode} />
  {#if isEmpty && mode !== 'idle'}<p class="empty">{t.empty[mode]}</p>{/if}
  {#if app.variables.length > 0}<Variables />{/if}
</div>

<style>
  .panel {
    display: flex;
    flex: auto;
    flex-direction: column;
    min-height: 0;
  }
  .heading {
    flex: none;
    height: 40px;
    padding: 0 10px 0 16px;
  }
  .tools {
    gap: 2px;
  }
  .empty {
    flex: 2 1 auto;
    padding: 0 48px 16px;
    color: var(--muted);
    text-align: center;
    text-wrap: balance;
  }
</style>
