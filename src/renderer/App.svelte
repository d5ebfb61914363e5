<script lang="ts">
  import { untrack } from 'svelte';
  import BrowserPane from './browser/BrowserPane.svelte';
  import Comparison from './chat/Comparison.svelte';
  import Sheet from './controls/Sheet.svelte';
  import DropZone from './frame/DropZone.svelte';
  import { handleEscape, handleMenu } from './frame/shortcuts';
  import SidePanel from './frame/SidePanel.svelte';
  import TopBar from './frame/TopBar.svelte';
  import Home from './home/Home.svelte';
  import ImportScreen from './import/ImportScreen.svelte';
  import Environments from './run/Environments.svelte';
  import Repairs from './run/Repairs.svelte';
  import Result from './run/Result.svelte';
  import RunScreen from './run/RunScreen.svelte';
  import ScriptPanel from './run/ScriptPanel.svelte';
  import { app, screen } from './services';
  import Settings from './settings/Settings.svelte';

  window.autoE2E.onMenu((command) => void handleMenu(command));

  $effect(() => {
    document.documentElement.lang = app.t.locale;
  });

  // The page must be in sight whenever a session starts or works on it.
  const needsSite = $derived(app.session.mode !== 'idle' && app.session.busy !== undefined);
  const inSession = $derived(app.session.mode !== 'idle');
  $effect(() => {
    if (needsSite || inSession)
      untrack(() => {
        screen.showSite();
      });
  });

  $effect(() => {
    if (app.runningSince !== undefined) screen.cover = { name: 'run' };
  });

  $effect(() => {
    if (app.importOpenedAt !== undefined) screen.cover = { name: 'import' };
  });

  // The tester came from the queue, and goes back to it.
  const isHelping = $derived(app.session.isHelping);
  $effect(() => {
    if (!isHelping) return;
    return () => {
      if (app.imports.open) screen.cover = { name: 'import' };
    };
  });
</script>

<svelte:window onkeydown={handleEscape} />

<div class="window">
  <TopBar />
  <div class="panes">
    <main>
      {#if screen.cover?.name === 'comparison'}
        <Sheet
          size="wide"
          title={app.t.chat.comparison}
          onclose={() => {
            screen.uncover();
          }}
        >
          <Comparison mismatch={screen.cover.mismatch} />
        </Sheet>
      {:else if screen.current === 'settings'}
        <Settings />
      {:else if screen.cover?.name === 'result'}
        {#key screen.cover.test}<Result name={screen.cover.test} />{/key}
      {:else if screen.current === 'repairs'}
        <Repairs />
      {:else if screen.current === 'environments'}
        <Environments />
      {:else if screen.current === 'run' && app.run}
        <RunScreen run={app.run} />
      {:else if screen.current === 'import' && app.imports.open}
        {#key app.importOpenedAt}<ImportScreen view={app.imports.open} />{/key}
      {:else if screen.current === 'script' && app.scriptRun}
        <ScriptPanel run={app.scriptRun} />
      {:else if screen.current === 'site'}
        <BrowserPane />
      {:else}
        <Home />
      {/if}
      <DropZone />
    </main>
    <SidePanel />
  </div>
</div>

<style>
  .window {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }
  .panes {
    display: flex;
  }
  main {
    position: relative;
    flex: 1;
    min-width: 0;
    container-type: inline-size;
  }
</style>
