<script lang="ts">
  import FileCode from '@lucide/svelte/icons/file-code';
  import FileWarning from '@lucide/svelte/icons/triangle-alert';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import ListPlus from '@lucide/svelte/icons/list-plus';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Play from '@lucide/svelte/icons/play';
  import Repeat from '@lucide/svelte/icons/repeat';
  import Trash from '@lucide/svelte/icons/trash';
  import type { LibraryEntry } from '../../shared/state';
  import IconButton from '../controls/IconButton.svelte';
  import InlineField from '../controls/InlineField.svelte';
  import { dragScript } from '../controls/script-drag';
  import { app, chat, screen } from '../services';
  import type { LibrarySearch } from '../state/library-search.svelte';

  const { entry, library }: { entry: LibraryEntry; library: LibrarySearch } = $props();

  const tones = { passed: 'tone-good', differed: 'tone-warn', failed: 'tone-bad' };
  const t = $derived(app.t.library);
  const { name, site, steps, savedAt, hasScript, hasRecord, lastResult, problem, match } = $derived(entry);
  const canReplay = $derived(hasRecord && !problem);
  const date = $derived(new Date(savedAt).toLocaleString(app.t.locale, { dateStyle: 'medium', timeStyle: 'short' }));
  const facts = $derived([site, steps > 0 && app.t.common.stepCount(steps), date].filter(Boolean).join(' · '));
  let renaming = $state(false);

  async function rename(to: string): Promise<void> {
    library.tick(name, false);
    renaming = to !== name && !(await app.ask('renameTest', { name, to })).ok;
  }

  function remove(): void {
    library.tick(name, false);
    app.tell('deleteTest', { name }, t.deleted(name));
  }
</script>

<li class="row" aria-label={name}>
  <input
    type="checkbox"
    aria-label={t.tick(name)}
    disabled={!hasScript}
    checked={library.ticked.has(name)}
    onchange={(event) => {
      library.tick(name, event.currentTarget.checked);
    }}
  />
  {#if renaming}
    <InlineField label={t.newName} value={name} onsave={(to) => void rename(to)} oncancel={() => (renaming = false)} />
  {:else}
    <div
      class="row grow file"
      role="presentation"
      draggable={hasScript}
      title={hasScript ? app.t.script.drag : undefined}
      ondragstart={dragScript(name)}
    >
      <span class="badge {problem ? 'tone-bad' : 'tone-accent'}">
        {#if problem}<FileWarning />{:else}<FileCode />{/if}
      </span>
      <div class="grow">
        <p class="row">
          <strong class="clip">{name}</strong>
          {#if lastResult}<span class="tag {tones[lastResult]}">{t.results[lastResult]}</span>{/if}
          {#if !hasRecord}<span class="tag">{t.scriptOnly}</span>{/if}
        </p>
        {#if problem}<p class="hint problem">{problem}</p>{:else}<p class="hint clip">{facts}</p>{/if}
        {#if match}<p class="hint clip">{match.before}<mark class="tone-warn">{match.hit}</mark>{match.after}</p>{/if}
      </div>
    </div>
  {/if}
  <div class="row actions">
    <button
      class="button small"
      disabled={!canReplay}
      onclick={() => {
        chat.say(`/aee replay ${name}`);
      }}
    >
      <Repeat />{t.replay}
    </button>
    <button
      class="button small"
      disabled={!hasScript}
      onclick={() => {
        screen.showRun(name);
      }}
    >
      <Play />{t.run}
    </button>
    <IconButton
      small
      icon={ListPlus}
      label={t.addSteps}
      disabled={!canReplay}
      onclick={() => {
        chat.say(`/aee edit ${name}`);
      }}
    />
    <IconButton
      small
      icon={FolderOpen}
      label={app.t.common.showInFolder}
      disabled={!hasScript}
      onclick={() => {
        app.tell('showScript', { name });
      }}
    />
    <IconButton small icon={Pencil} label={t.rename} onclick={() => (renaming = true)} />
    <IconButton small icon={Trash} label={t.delete} onclick={remove} />
  </div>
</li>

<style>
  li {
    gap: 12px;
    min-height: 60px;
    padding: 9px 10px 9px 14px;
  }
  li:not(:first-child) {
    border-top: 1px solid var(--line);
  }
  .file {
    gap: 10px;
  }
  .file[draggable='true'] {
    cursor: grab;
  }
  .badge {
    display: grid;
    padding: 9px;
    border-radius: var(--radius);
  }
  strong {
    font-weight: 600;
  }
  .problem {
    color: var(--bad);
    overflow-wrap: anywhere;
  }
  mark {
    border-radius: 3px;
    font-weight: 600;
  }
  .actions {
    gap: 2px;
  }
  .actions > .button {
    margin-right: 4px;
  }
  @container (max-width: 680px) {
    li {
      flex-wrap: wrap;
      row-gap: 6px;
    }
    .actions {
      width: 100%;
      justify-content: end;
    }
  }
</style>
