<!-- Where the cases are tried, how far that has come, and what can be done next. -->
<script lang="ts">
  import Globe from '@lucide/svelte/icons/globe';
  import Play from '@lucide/svelte/icons/play';
  import type { ImportView } from '../../shared/importing';
  import Switch from '../controls/Switch.svelte';
  import { app, chat } from '../services';

  const { view }: { view: ImportView } = $props();

  const t = $derived(app.t.imports);
  const { phase, total, counts, current, canRemember } = $derived(view);
  const done = $derived(total - counts.waiting - counts.running);
  const knownUrl = $derived(view.url);
  let url = $derived(knownUrl);
  let remembers = $state(false);
  const label = $derived(phase === 'review' ? t.start(counts.waiting) : phase === 'stopped' ? t.goOn : t.again);

  function start(event: SubmitEvent): void {
    event.preventDefault();
    chat.say(`/aee import start ${url.trim()}${remembers ? ' remember' : ''}`);
  }
</script>

<div class="card stack">
  <div class="row wrap">
    <p class="grow">
      <strong>{phase === 'review' ? t.read(total) : t.progress(done, total)}</strong>
      {#if done > 0}· {t.counts(counts)}{/if}
    </p>
    {#if phase === 'running'}
      <button class="button" onclick={() => app.tell('stopImport', undefined)}>{app.t.common.stop}</button>
    {:else if done > 0}
      <button class="button" onclick={() => app.tell('saveCaseResults', undefined, t.resultsSaved)}>{t.results}</button>
      {#if counts.saved > 0}
        <button class="button" class:primary={counts.saved === total} onclick={() => chat.say('/aee run all tests')}>
          <Play />{t.run}
        </button>
      {/if}
    {/if}
  </div>
  {#if phase === 'running'}
    <progress value={done} max={total} aria-label={app.t.run.progress}></progress>
    <p class="hint clip">{[view.url, current].filter(Boolean).join(' · ')}</p>
  {:else if counts.saved < total}
    <form class="row" onsubmit={start}>
      <label class="input row grow">
        <Globe />
        <input required spellcheck="false" aria-label={t.address} placeholder={t.address} bind:value={url} />
      </label>
      <button class="button" class:primary={phase !== 'finished'} disabled={chat.busy}>{label}</button>
    </form>
    {#if phase !== 'finished'}<p class="hint">{t.warning}</p>{/if}
    {#if canRemember}<Switch label={t.remember} on={remembers} onchange={(on) => (remembers = on)} />{/if}
  {/if}
</div>

<style>
  .card {
    padding: 14px 16px;
  }
  strong {
    font-weight: 600;
  }
  progress {
    width: 100%;
  }
</style>
