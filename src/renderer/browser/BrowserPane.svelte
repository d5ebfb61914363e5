<script lang="ts">
  import Crosshair from '@lucide/svelte/icons/crosshair';
  import MousePointerClick from '@lucide/svelte/icons/mouse-pointer-click';
  import { app, guide, screen } from '../services';
  import GuideBar from './GuideBar.svelte';
  import TabStrip from './TabStrip.svelte';
  import Toolbar from './Toolbar.svelte';

  const t = $derived(app.t.browser);

  /** Keeps the site's native view exactly over the element. */
  function holdSite(element: HTMLElement): () => void {
    const observer = new ResizeObserver(() => {
      const { x, y, width, height } = element.getBoundingClientRect();
      app.tell('placePage', { x, y, width, height });
    });
    observer.observe(element);
    return () => {
      observer.disconnect();
      app.tell('placePage', null);
    };
  }
</script>

<section aria-label={t.site}>
  <div class="row top">
    <TabStrip />
    <!-- Beside the tabs, so that the page does not move under the pointer when it appears. -->
    <p class="mode" role="status">
      {#if app.session.pointing}
        <span class="tag tone-accent"><Crosshair />{t.pointing}</span>
      {:else if app.session.capturing}
        <span class="tag tone-bad"><MousePointerClick />{t.capturing}</span>
      {:else if app.session.mode === 'record'}
        <span class="hint">{t.notCapturing}</span>
      {/if}
    </p>
  </div>
  <Toolbar />
  <div class="site hint" {@attach !screen.dropping && holdSite}>
    {#if app.tabs.length === 0 && !app.session.busy}{t.noPage}{/if}
  </div>
  {#if guide.sentence}<GuideBar sentence={guide.sentence} />{/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .top {
    height: 36px;
    padding: 0 10px;
  }
  .mode {
    display: flex;
  }
  .site {
    display: grid;
    flex: 1;
    place-content: center;
  }
</style>
