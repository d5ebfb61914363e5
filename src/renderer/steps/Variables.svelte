<script lang="ts">
  import Braces from '@lucide/svelte/icons/braces';
  import Lock from '@lucide/svelte/icons/lock';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import SavedField from '../controls/SavedField.svelte';
  import { app } from '../services';

  const t = $derived(app.t.variables);
  let openName = $state<string>();
  const open = $derived(app.variables.find(({ name }) => name === openName));
</script>

<div class="stack variables" role="group" aria-label={t.title}>
  <div class="row wrap chips">
    {#each app.variables as { name, description, sample, secret, perRun } (name)}
      <button
        class="tag tone-accent"
        title={description}
        aria-expanded={name === openName}
        disabled={app.session.mode === 'idle'}
        onclick={() => (openName = name === openName ? undefined : name)}
      >
        {#if secret}<Lock />{:else if perRun}<RefreshCw />{:else}<Braces />{/if}{name}
        {#if sample}<span class="clip sample">{sample}</span>{/if}
      </button>
    {/each}
  </div>
  {#if open?.secret}
    <p class="hint">{t.secret}</p>
  {:else if open?.perRun}
    <p class="hint">{t.perRun}</p>
  {:else if open}
    {@const { name } = open}
    <div class="row">
      <SavedField
        label={t.sample}
        value={open.sample ?? ''}
        onsave={(value) => {
          app.tell('edit', { change: 'sample', name, value });
        }}
      />
      <SavedField
        label={t.default}
        placeholder={t.required}
        value={open.default ?? ''}
        onsave={(value) => {
          app.tell('edit', { change: 'default', name, value: value || undefined });
        }}
      />
    </div>
  {/if}
</div>

<style>
  .variables {
    flex: none;
    max-height: 22vh;
    padding: 7px 16px;
    overflow-y: auto;
    border-top: 1px solid var(--line);
  }
  .chips {
    gap: 6px;
  }
  button {
    height: 24px;
    border: 1px solid transparent;
    border-radius: 12px;
  }
  button:hover:enabled,
  button[aria-expanded='true'] {
    border-color: var(--accent);
  }
  .sample {
    max-width: 130px;
    margin-left: 2px;
    color: var(--muted);
    font-weight: 400;
  }
</style>
