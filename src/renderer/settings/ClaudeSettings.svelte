<script lang="ts">
  import SavedField from '../controls/SavedField.svelte';
  import { app } from '../services';

  const t = $derived(app.t.settings);
  const { key, canStoreKey, model, address } = $derived(app.settings.claude);
  let typedKey = $state('');

  async function saveKey(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const { ok } = await app.ask('changeSettings', { claudeKey: typedKey.trim() });
    if (ok) typedKey = '';
  }
</script>

<div class="row">
  <h3>{t.claude}</h3>
  <span class="tag">{t.optional}</span>
</div>
<p>{t.claudeText}</p>
{#if canStoreKey && key !== 'environment'}
  <form class="row" onsubmit={(event) => void saveKey(event)}>
    <label class="field grow">
      <span>{t.key}</span>
      <input class="input" type="password" placeholder={key === 'stored' ? '••••••••••••' : ''} bind:value={typedKey} />
    </label>
    <button class="button primary" disabled={!typedKey.trim()}>{app.t.common.save}</button>
    {#if key === 'stored'}
      <button
        type="button"
        class="button"
        onclick={() => {
          app.tell('changeSettings', { claudeKey: '' });
        }}
      >
        {t.removeKey}
      </button>
    {/if}
  </form>
{/if}
<p class="hint" role="status">
  {t.keyStates[key]}
  {#if key === 'none' && !canStoreKey}{t.cannotStoreKey}{/if}
</p>
<div class="row">
  <SavedField
    label={t.model}
    value={model}
    onsave={(claudeModel) => {
      app.tell('changeSettings', { claudeModel }, t.saved);
    }}
  />
  <SavedField
    label={t.address}
    value={address}
    onsave={(claudeAddress) => {
      app.tell('changeSettings', { claudeAddress }, t.saved);
    }}
  />
</div>
<div class="stack sent">
  <h4>{t.sentTitle}</h4>
  <ul>
    {#each t.sent as line (line)}<li>{line}</li>{/each}
  </ul>
  <p>{t.neverSent}</p>
</div>

<style>
  form {
    align-items: end;
  }
  .sent {
    gap: 4px;
    padding: 12px 14px;
    border-radius: var(--radius);
    background: var(--sunken);
  }
  h4 {
    font-weight: 600;
  }
  ul {
    padding-left: 18px;
    color: var(--muted);
    list-style: disc;
  }
</style>
