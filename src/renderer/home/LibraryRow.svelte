<script lang="ts">
  import FileCode from '@lucide/svelte/icons/file-code';
  import FileWarning from '@lucide/svelte/icons/triangle-alert';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Footprints from '@lucide/svelte/icons/footprints';
  import ListPlus from '@lucide/svelte/icons/list-plus';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Play from '@lucide/svelte/icons/play';
  import Tag from '@lucide/svelte/icons/tag';
  import Trash from '@lucide/svelte/icons/trash';
  import type { LibraryEntry } from '../../shared/state';
  import IconButton from '../controls/IconButton.svelte';
  import InlineField from '../controls/InlineField.svelte';
  import { dragScript } from '../controls/script-drag';
  import History from '../run/History.svelte';
  import StatusTag from '../run/StatusTag.svelte';
  import { app, chat, library, screen } from '../services';
  import { tagsIn } from './tags';

  const { entry }: { entry: LibraryEntry } = $props();

  const t = $derived(app.t.library);
  const { name, title, site, steps, savedAt, hasScript, hasRecord, tags, lastResult, results, problem, match } =
    $derived(entry);
  const canReplay = $derived(hasRecord && !problem);
  const lastRun = $derived(results.at(-1));
  const date = $derived(
    lastRun ? app.t.runs.result.lastRun(app.date(lastRun.at)) : app.t.runs.result.saved(app.date(savedAt)),
  );
  const facts = $derived(
    [date, steps > 0 && app.t.common.stepCount(steps), site, title && name].filter(Boolean).join(' · '),
  );
  let editing = $state<'name' | 'tags'>();

  async function rename(to: string): Promise<void> {
    library.tick([name], false);
    if (to === (title ?? name) || (await app.ask('renameTest', { name, to })).ok) editing = undefined;
  }

  async function retag(typed: string): Promise<void> {
    if ((await app.ask('changeTags', { names: [name], add: tagsIn(typed), remove: [...tags] })).ok) editing = undefined;
  }

  function remove(): void {
    library.tick([name], false);
    app.tell('deleteTest', { name }, t.deleted(name));
  }
</script>

<li class="row" aria-label={name}>
  <input
    type="checkbox"
    aria-label={t.tick(name)}
    checked={library.ticked.has(name)}
    onchange={(event) => {
      library.tick([name], event.currentTarget.checked);
    }}
  />
  {#if editing === 'name'}
    <InlineField
      label={t.newName}
      value={title ?? name}
      onsave={(to) => void rename(to)}
      oncancel={() => (editing = undefined)}
    />
  {:else if editing === 'tags'}
    <InlineField
      optional
      label={t.tags}
      value={tags.join(' ')}
      onsave={(typed) => void retag(typed)}
      oncancel={() => (editing = undefined)}
    />
  {:else}
    <button
      class="row grow file"
      draggable={hasScript}
      title={app.t.runs.result.open}
      ondragstart={dragScript(name)}
      onclick={() => {
        screen.showResult(name);
      }}
    >
      <span class="badge {problem ? 'tone-bad' : 'tone-accent'}" title={hasScript ? app.t.script.drag : undefined}>
        {#if problem}<FileWarning />{:else}<FileCode />{/if}
      </span>
      <span class="grow lines">
        <span class="row wrap head">
          <strong class="clip">{title ?? name}</strong>
          {#if lastResult}<StatusTag status={lastResult} />{/if}
          {#if results.length > 1}<History {results} />{/if}
          {#each tags as tag, index (index)}<span class="tag">#{tag}</span>{/each}
          {#if !hasRecord}<span class="tag">{t.scriptOnly}</span>{/if}
        </span>
        {#if problem}<span class="hint problem">{problem}</span>{:else}<span class="hint clip">{facts}</span>{/if}
        {#if match}<span class="hint clip">
            {match.before}<mark class="tone-warn">{match.hit}</mark>{match.after}
          </span>{/if}
      </span>
    </button>
  {/if}
  <div class="row actions">
    <button
      class="button small"
      disabled={app.runningSince !== undefined}
      onclick={() => {
        chat.say(`/aee run test ${name}`);
      }}
    >
      <Play />{t.run}
    </button>
    <IconButton
      small
      icon={Footprints}
      label={t.replay}
      title={t.replayHint}
      disabled={!canReplay}
      onclick={() => {
        chat.say(`/aee replay ${name}`);
      }}
    />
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
    <IconButton small icon={Tag} label={t.editTags} disabled={!!problem} onclick={() => (editing = 'tags')} />
    <IconButton small icon={Pencil} label={t.rename} onclick={() => (editing = 'name')} />
    <IconButton small icon={Trash} label={t.delete} onclick={remove} />
  </div>
</li>

<style>
  li {
    gap: 12px;
    min-height: 60px;
    padding: 9px 10px 9px 14px;
    border-top: 1px solid var(--line);
  }
  .lines {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
  .head {
    gap: 2px 8px;
  }
  .file:hover strong {
    color: var(--accent);
    text-decoration: underline;
  }
  .file {
    gap: 10px;
  }
  .file[draggable='true'] .badge {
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
