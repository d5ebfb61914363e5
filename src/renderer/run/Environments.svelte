<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import IconButton from '../controls/IconButton.svelte';
  import Sheet from '../controls/Sheet.svelte';
  import { app, screen } from '../services';
  import EnvironmentForm from './EnvironmentForm.svelte';

  const t = $derived(app.t.runs.environments);
  /** The name of the one whose form is open. A new one has none yet. */
  let editing = $state(app.library.environments.length === 0 ? '' : undefined);
</script>

<Sheet title={t.title} onclose={screen.goBack}>
  <p class="lead">{t.lead}</p>
  {#each app.library.environments as environment, index (index)}
    {@const { name, baseUrl, values } = environment}
    <div class="card" role="group" aria-label={name}>
      {#if editing === name}
        <EnvironmentForm {environment} onclose={() => (editing = undefined)} />
      {:else}
        <div class="row">
          <div class="grow">
            <h3>{name}</h3>
            <p class="hint clip">{[baseUrl, ...Object.keys(values)].filter(Boolean).join(' · ')}</p>
          </div>
          <button class="button small" onclick={() => (editing = name)}>{t.edit}</button>
          <IconButton
            small
            icon={Trash}
            label={t.remove(name)}
            onclick={() => {
              app.tell('changeEnvironment', { name });
            }}
          />
        </div>
      {/if}
    </div>
  {/each}
  {#if editing === ''}
    <div class="card"><EnvironmentForm onclose={() => (editing = undefined)} /></div>
  {:else}
    <div><button class="button" onclick={() => (editing = '')}><Plus />{t.add}</button></div>
  {/if}
</Sheet>

<style>
  .lead {
    color: var(--muted);
  }
  .card {
    padding: 14px 16px;
  }
</style>
