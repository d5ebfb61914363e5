<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import FileCode from '@lucide/svelte/icons/file-code';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import GripVertical from '@lucide/svelte/icons/grip-vertical';
  import Play from '@lucide/svelte/icons/play';
  import type { SavedScript } from '../../shared/state';
  import CodeBlock from '../controls/CodeBlock.svelte';
  import { dragScript } from '../controls/script-drag';
  import { app, screen } from '../services';

  const { script }: { script: SavedScript } = $props();
  const { name, path, command } = $derived(script);
  const t = $derived(app.t.script);
</script>

<div class="card stack">
  <div
    class="row file"
    role="group"
    aria-label="{name}.mjs"
    title={path}
    draggable="true"
    ondragstart={dragScript(name)}
  >
    <span class="badge"><FileCode /></span>
    <div class="grow">
      <p class="clip name">{name}.mjs</p>
      <p class="hint">{t.drag}</p>
    </div>
    <GripVertical />
  </div>
  <div class="row wrap actions">
    <button
      class="button primary small"
      onclick={() => {
        screen.checkScript(name);
      }}
    >
      <Play />{t.check}
    </button>
    <button
      class="button small"
      onclick={() => {
        app.tell('showScript', { name });
      }}
    >
      <FolderOpen />{app.t.common.showInFolder}
    </button>
    <button
      class="button small"
      aria-label={t.copy}
      onclick={() => {
        app.tell('copyScript', { name }, t.copied);
      }}
    >
      <Copy />{app.t.common.copy}
    </button>
  </div>
  <p class="hint">{script.isForPowerShell ? t.powerShell : t.terminal}</p>
  <CodeBlock text={command} label={t.command} />
</div>

<style>
  .card {
    padding: 8px;
  }
  .file {
    gap: 10px;
    padding: 8px;
    border: 1px dashed var(--accent);
    border-radius: var(--radius);
    background: var(--accent-soft);
    color: var(--accent);
    cursor: grab;
    user-select: none;
  }
  .badge {
    display: grid;
    padding: 9px;
    border-radius: var(--radius);
    background: var(--accent-fill);
    color: var(--on-accent);
  }
  .name {
    color: var(--text);
    font-weight: 600;
  }
  .actions {
    gap: 6px;
  }
</style>
