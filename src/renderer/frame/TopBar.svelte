<script lang="ts">
  import House from '@lucide/svelte/icons/house';
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import Settings from '@lucide/svelte/icons/settings';
  import logo from '../../../resources/icon.svg';
  import IconButton from '../controls/IconButton.svelte';
  import { app, screen } from '../services';
  import LessonControls from './LessonControls.svelte';
  import LoginControls from './LoginControls.svelte';
  import RecordingControls from './RecordingControls.svelte';
  import ReplayControls from './ReplayControls.svelte';
</script>

<header class="row">
  <img src={logo} alt="" width="26" height="26" draggable="false" />
  <h1>Auto E2E</h1>
  <div class="row grow">
    {#if app.session.isHelping || app.session.lesson !== undefined}
      <LessonControls />
    {:else if app.session.mode === 'record'}
      <RecordingControls />
    {:else if app.session.savesLogin !== undefined}
      <LoginControls name={app.session.savesLogin} />
    {:else if app.session.replay}
      <ReplayControls replay={app.session.replay} />
    {/if}
  </div>
  {#if app.imports.open && screen.current !== 'import'}
    <button class="button quiet" onclick={() => (screen.cover = { name: 'import' })}>
      {#if app.imports.open.phase === 'running'}<LoaderCircle class="spin" />{/if}{app.t.imports.show}
    </button>
  {/if}
  {#if app.run && screen.current !== 'run'}
    {@const { phase, tests } = app.run}
    <button class="button quiet" onclick={() => (screen.cover = { name: 'run' })}>
      {#if phase === 'running'}
        <LoaderCircle class="spin" />{app.t.runs.progress(
          tests.filter(({ seconds }) => seconds !== undefined).length,
          tests.length,
        )}
      {:else}
        {app.t.runs.show}
      {/if}
    </button>
  {/if}
  <div class="row places">
    <IconButton
      icon={House}
      label={app.t.frame.library}
      aria-pressed={screen.current === 'home'}
      onclick={() => {
        screen.toggle('home');
      }}
    />
    <IconButton
      icon={Settings}
      label={app.t.frame.settings}
      aria-pressed={screen.current === 'settings'}
      onclick={() => {
        screen.toggle('settings');
      }}
    />
  </div>
</header>

<style>
  header {
    height: 48px;
    padding: 0 10px 0 12px;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
    user-select: none;
  }
  h1 {
    margin-right: 10px;
    font-size: var(--text-large);
    letter-spacing: -0.01em;
    white-space: nowrap;
  }
  .places {
    gap: 2px;
    margin-left: 8px;
  }
</style>
