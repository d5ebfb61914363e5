<!-- Where tests run, and the buttons that run them. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import IconButton from '../controls/IconButton.svelte';
  import { app, chat, library, screen } from '../services';

  const t = $derived(app.t.runs);
  const { environments, failed } = $derived(app.library);
  const { environment } = $derived(app.settings);
  const isRunning = $derived(app.runningSince !== undefined);
  const [label, which] = $derived.by(() => {
    const { ticked, filter } = library;
    if (ticked.size > 0) return [t.runTicked(ticked.size), 'ticked'];
    return filter.tag ? [t.runTag(filter.tag), `tag ${filter.tag}`] : [t.runAll, 'all tests'];
  });
</script>

<div class="row wrap controls">
  <label class="row">
    <span class="hint">{t.environments.picker}</span>
    <select
      class="input"
      value={environment}
      onchange={(event) => {
        app.tell('changeSettings', { environment: event.currentTarget.value });
      }}
    >
      <option value="">{t.environments.recorded}</option>
      {#each environments as { name }, index (index)}<option value={name}>{name}</option>{/each}
      {#if environment && !environments.some(({ name }) => name === environment)}
        <option value={environment}>{t.environments.gone(environment)}</option>
      {/if}
    </select>
  </label>
  <IconButton
    icon={SlidersHorizontal}
    label={t.environments.manage}
    onclick={() => (screen.cover = { name: 'environments' })}
  />
  {#if failed > 0}
    <button
      class="button"
      disabled={isRunning}
      onclick={() => {
        chat.say('/aee run failed');
      }}
    >
      {t.runFailed(failed)}
    </button>
  {/if}
  <button
    class="button primary"
    disabled={isRunning}
    onclick={() => {
      chat.say(`/aee run ${which}`);
    }}
  >
    <Play />{label}
  </button>
</div>

<style>
  .controls {
    gap: 6px;
  }
  select {
    max-width: 170px;
  }
</style>
