<script lang="ts">
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import Globe from '@lucide/svelte/icons/globe';
  import ShoppingBag from '@lucide/svelte/icons/shopping-bag';
  import { onDestroy } from 'svelte';
  import Switch from '../controls/Switch.svelte';
  import { app, chat, guide } from '../services';

  const t = $derived(app.t.home);
  let url = $state('');
  const { form } = chat;

  // Out of sight, these would change a later start unnoticed.
  onDestroy(() => Object.assign(form, { capture: false, phone: false, login: '' }));

  function start(event: SubmitEvent): void {
    event.preventDefault();
    const words = [
      '/aee',
      form.capture && 'capture',
      url.trim(),
      form.phone && 'phone',
      form.login && `login ${form.login}`,
      form.record && 'record',
    ];
    chat.say(words.filter(Boolean).join(' '));
  }

  async function importFile(): Promise<void> {
    const chosen = await app.ask('chooseCases', undefined);
    if (chosen.ok && chosen.value) chat.importFile(chosen.value);
  }

  async function importSample(): Promise<void> {
    const sample = await app.ask('sampleCases', undefined);
    if (sample.ok) chat.importFile(sample.value.file, sample.value.url);
  }
</script>

<div class="stack start">
  <div>
    <h2>{t.title}</h2>
    <p class="lead">{t.lead}</p>
  </div>
  <div class="card">
    <form class="stack" onsubmit={start}>
      <div class="row">
        <label class="input row grow">
          <Globe />
          <input
            id="address"
            required
            spellcheck="false"
            aria-label={t.url}
            placeholder="example.com/login"
            bind:value={url}
          />
        </label>
        <button class="button primary large" disabled={chat.busy}>{t.start}</button>
      </div>
      <div class="row wrap options">
        <Switch label={t.keepRecord} on={form.record} onchange={(on) => (form.record = on)} />
        <Switch label={app.t.browser.capture} on={form.capture} onchange={(on) => (form.capture = on)} />
        <Switch label={t.phone} on={form.phone} onchange={(on) => (form.phone = on)} />
        {#if app.library.logins.length > 0}
          <label class="row login">
            {t.login}
            <select class="input" bind:value={form.login}>
              <option value="">{t.noLogin}</option>
              {#each app.library.logins as name (name)}<option>{name}</option>{/each}
            </select>
          </label>
        {/if}
      </div>
    </form>
    <div class="row demo">
      <p class="grow"><strong>{app.t.imports.invitation}</strong> {app.t.imports.formats}</p>
      <button class="button quiet" disabled={chat.busy} onclick={() => void importSample()}>
        {app.t.imports.sample}
      </button>
      <button class="button" disabled={chat.busy} onclick={() => void importFile()}>
        <FileSpreadsheet />{app.t.imports.choose}
      </button>
    </div>
    <div class="row demo">
      <p class="grow"><strong>{t.demoTitle}</strong> {t.demoText}</p>
      <button class="button" disabled={chat.busy} onclick={() => void guide.start(form.record)}>
        <ShoppingBag />{t.demo}
      </button>
    </div>
  </div>
</div>

<style>
  .start {
    gap: 18px;
  }
  h2 {
    font-size: var(--text-hero);
    font-weight: 650;
    letter-spacing: -0.02em;
    line-height: 1.3;
  }
  .lead {
    margin-top: 4px;
    color: var(--muted);
    font-size: var(--text-large);
  }
  form {
    gap: 12px;
    padding: 16px 16px 12px;
  }
  label.input {
    height: 42px;
    padding: 0 12px;
    font-size: var(--text-large);
  }
  .options {
    gap: 4px 24px;
  }
  .login {
    margin-left: auto;
  }
  select {
    max-width: 180px;
    height: 28px;
  }
  .demo {
    gap: 16px;
    padding: 10px 16px;
    border-top: 1px solid var(--line);
    color: var(--muted);
  }
  strong,
  .demo .button {
    color: var(--text);
  }
  strong {
    font-weight: 600;
  }
</style>
