<!-- What came of a test when it last ran, and the ways on from there. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Footprints from '@lucide/svelte/icons/footprints';
  import Play from '@lucide/svelte/icons/play';
  import type { AnswerOf } from '../../shared/ipc';
  import Comparison from '../chat/Comparison.svelte';
  import Sheet from '../controls/Sheet.svelte';
  import { app, chat, screen } from '../services';
  import ResultSteps from './ResultSteps.svelte';
  import StatusTag from './StatusTag.svelte';

  const { name }: { name: string } = $props();

  const t = $derived(app.t.runs);
  let read = $state.raw<AnswerOf<'readResult'>>({});
  const { entry, result, bugReport } = $derived(read);
  /** Again means in the same place, whatever the picker says by now. */
  const place = $derived(result && (result.environment ?? (app.settings.environment && 'the recorded site')));
  const notable = $derived(result?.steps[(result.step ?? 0) - 1]);

  $effect(() => {
    void app.library.revision;
    void app.ask('readResult', { name }).then((answer) => answer.ok && (read = answer.value));
  });
</script>

{#snippet lines(title: string, all: string[] = [])}
  {#if all.length > 0}
    <h4>{title}</h4>
    <ul class="code">
      {#each all as line (line)}<li>{line}</li>{/each}
    </ul>
  {/if}
{/snippet}

<Sheet title={entry?.title ?? name} size="wide" onclose={screen.goBack}>
  {#snippet badge()}{#if entry?.lastResult}<StatusTag status={entry.lastResult} />{/if}{/snippet}
  <div class="row wrap">
    <button
      class="button primary"
      onclick={() => {
        chat.say(`/aee run test ${name}${place ? ` on ${place}` : ''}`);
      }}
    >
      <Play />{result ? t.result.runAgain : app.t.library.run}
    </button>
    {#if bugReport}
      <button
        class="button"
        onclick={() => {
          app.tell('copyText', { text: bugReport }, t.bugCopied);
        }}
      >
        <Copy />{t.copyBug}
      </button>
    {/if}
    {#if entry?.hasRecord && !entry.problem}
      <button
        class="button"
        title={app.t.library.replayHint}
        onclick={() => {
          chat.say(`/aee replay ${name}`);
        }}
      >
        <Footprints />{app.t.library.replay}
      </button>
    {/if}
    {#if entry?.hasScript}
      <button
        class="button quiet"
        onclick={() => {
          screen.checkScript(name);
        }}
      >
        {t.result.checkScript}
      </button>
    {/if}
  </div>
  {#if result}
    <p class="hint facts">
      {[entry?.title && name, app.date(result.at), result.environment, result.url].filter(Boolean).join(' · ')}
    </p>
    {#if result.reason}
      <div class="card stack">
        {#if result.status === 'unsteady'}<p class="hint">{t.unsteady}</p>{/if}
        <h3>{notable ? t.step(result.step ?? 0, notable.text) : t.statuses[result.status]}</h3>
        <p class="reason" class:bad={bugReport}>{result.reason}</p>
        <Comparison mismatch={result.picture ? { actual: { lines: [], picture: result.picture } } : (notable ?? {})} />
        {@render lines(t.consoleErrors, result.consoleErrors)}
        {@render lines(t.failedRequests, result.failedRequests)}
      </div>
    {/if}
    {#if result.steps.length > 0}<div class="card stack"><ResultSteps steps={result.steps} shown={notable} /></div>{/if}
  {:else if entry}
    <p class="hint">{entry.lastResult ? t.result.noDetails : t.result.never}</p>
  {/if}
  {#if entry && entry.results.length > 0}
    <div class="card stack">
      <h3>{t.result.history}</h3>
      <ol class="stack" aria-label={t.result.history}>
        {#each entry.results.toReversed() as { status, at, environment, reason }, index (index)}
          <li class="row">
            <span class="status"><StatusTag {status} /></span>
            <span class="date">{[app.date(at), environment].filter(Boolean).join(' · ')}</span>
            <span class="hint clip grow" title={reason}>{reason}</span>
          </li>
        {/each}
      </ol>
    </div>
  {/if}
</Sheet>

<style>
  .card {
    padding: 14px 16px;
  }
  h3,
  .facts,
  .reason,
  .code {
    overflow-wrap: anywhere;
  }
  h4 {
    font-size: var(--text-small);
    font-weight: 600;
  }
  .bad {
    color: var(--bad);
  }
  .code {
    font: var(--text-small) / 1.6 var(--font-code);
  }
  .status {
    flex: none;
    width: 76px;
  }
  .date {
    flex: none;
  }
</style>
