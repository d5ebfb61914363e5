<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import Crosshair from '@lucide/svelte/icons/crosshair';
  import KeyRound from '@lucide/svelte/icons/key-round';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import IconButton from '../controls/IconButton.svelte';
  import Switch from '../controls/Switch.svelte';
  import { app, chat } from '../services';

  const t = $derived(app.t.browser);
  const tab = $derived(app.tabs.find(({ active }) => active));
  /** Set while the tester types, so that a page that changes its address does not interrupt. */
  let typed = $state<string>();

  function go(event: SubmitEvent): void {
    event.preventDefault();
    const url = (typed ?? tab?.url)?.trim();
    if (!url) return;
    chat.focus();
    app.tell('browse', { type: 'goto', url });
  }

  function askForLoginName(): void {
    chat.prompt = {
      title: t.saveLogin,
      label: t.loginName,
      commandFor: (name) => `/aee storage ${name.replace(/\s+/g, '-')}`,
    };
  }
</script>

<div class="row">
  <IconButton
    icon={ArrowLeft}
    label={t.back}
    disabled={!tab?.canGoBack}
    onclick={() => {
      app.tell('browse', { type: 'back' });
    }}
  />
  <IconButton
    icon={RotateCw}
    label={t.reload}
    disabled={!tab}
    onclick={() => {
      app.tell('browse', { type: 'reload' });
    }}
  />
  <form class="grow" onsubmit={go}>
    <input
      id="address"
      class="input"
      aria-label={t.address}
      spellcheck="false"
      value={typed ?? tab?.url ?? ''}
      oninput={(event) => (typed = event.currentTarget.value)}
      onfocus={(event) => {
        event.currentTarget.select();
      }}
      onblur={() => (typed = undefined)}
    />
  </form>
  {#if app.session.mode === 'record'}
    <Switch
      label={t.capture}
      on={app.session.capturing}
      onchange={(on) => {
        app.tell('setCapturing', { on });
      }}
    />
    <span class="divider"></span>
  {/if}
  {#if app.session.mode !== 'login'}
    <button
      class="button quiet"
      title={t.pointHint}
      aria-pressed={app.session.pointing}
      onclick={() => {
        app.tell('setPointing', { on: !app.session.pointing });
      }}
    >
      <Crosshair />{t.point}
    </button>
    <IconButton icon={KeyRound} label={t.saveLogin} onclick={askForLoginName} />
  {/if}
</div>

<style>
  div {
    gap: 2px;
    padding: 6px 8px;
    border-block: 1px solid var(--line);
    background: var(--surface);
  }
  form {
    margin: 0 12px 0 4px;
  }
  input {
    width: 100%;
    text-overflow: ellipsis;
  }
  input:not(:focus) {
    border-color: transparent;
    background: var(--sunken);
    color: var(--muted);
  }
  .divider {
    width: 1px;
    height: 18px;
    margin: 0 4px 0 12px;
    background: var(--line);
  }
</style>
