<script lang="ts">
  import { WINDOW_TEXTS } from '../../languages/window-texts';
  import type { Language } from '../../shared/language';
  import Sheet from '../controls/Sheet.svelte';
  import Switch from '../controls/Switch.svelte';
  import { app, screen } from '../services';
  import Choice from './Choice.svelte';
  import ClaudeSettings from './ClaudeSettings.svelte';
  import Shortcuts from './Shortcuts.svelte';

  const languages = Object.entries(WINDOW_TEXTS).map(([code, { name }]): [Language, string] => [
    code as Language,
    name,
  ]);
  const t = $derived(app.t.settings);
  const { language, theme, workspace, workspaceIsFixed, retriesFailed } = $derived(app.settings);
</script>

<Sheet
  title={t.title}
  onclose={() => {
    screen.uncover();
  }}
>
  <div class="card stack">
    <h3>{t.general}</h3>
    <Choice
      label={t.language}
      value={language}
      options={[['system', t.system], ...languages]}
      onchange={(chosen) => {
        app.tell('changeSettings', { language: chosen });
      }}
    />
    <Choice
      label={t.theme}
      value={theme}
      options={[
        ['system', t.system],
        ['light', t.light],
        ['dark', t.dark],
      ]}
      onchange={(chosen) => {
        app.tell('changeSettings', { theme: chosen });
      }}
    />
    <div class="row">
      <div class="grow">
        <p>{t.workspace}</p>
        <p class="hint path">{workspace}</p>
        <p class="hint">
          {t.workspaceText}
          {#if workspaceIsFixed}{t.workspaceFixed}{/if}
        </p>
      </div>
      <button
        class="button"
        disabled={workspaceIsFixed}
        onclick={() => {
          app.tell('chooseWorkspace', undefined);
        }}
      >
        {t.change}
      </button>
    </div>
  </div>
  <div class="card stack">
    <h3>{t.running}</h3>
    <div>
      <Switch
        label={t.retry}
        on={retriesFailed}
        onchange={(on) => {
          app.tell('changeSettings', { retriesFailed: on });
        }}
      />
      <p class="hint">{t.retryText}</p>
    </div>
  </div>
  <div class="card stack"><ClaudeSettings /></div>
  <div class="card stack">
    <h3>{t.shortcuts}</h3>
    <Shortcuts />
  </div>
  <p class="hint">Auto E2E {app.version}</p>
</Sheet>

<style>
  .card {
    gap: 12px;
    padding: 16px 20px 20px;
  }
  .card :global(h3) {
    font-size: var(--text-large);
  }
  .path {
    font-family: var(--font-code);
    overflow-wrap: anywhere;
  }
</style>
