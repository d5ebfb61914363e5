<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import { app, chat, notice, screen } from '../services';

  /** A script that is on its way out of the window passes over it too. */
  const carriesFile = (event: DragEvent): boolean =>
    [...(event.dataTransfer?.items ?? [])].some(({ kind, type }) => kind === 'file' && !type.includes('javascript'));

  function hover(event: DragEvent): void {
    if (!carriesFile(event)) return;
    event.preventDefault();
    screen.dropping = true;
  }

  function leave(event: DragEvent): void {
    if (!event.relatedTarget) screen.dropping = false;
  }

  /** A record may have been saved as text or Markdown too. */
  async function holdsCases(file: File): Promise<boolean> {
    const start = await file
      .slice(0, 2000)
      .text()
      .catch(() => '');
    return !/\.json$/i.test(file.name) && !/"(?:targetUrl|skillVersion)"/.test(start.replaceAll('\0', ''));
  }

  async function drop(event: DragEvent): Promise<void> {
    screen.dropping = false;
    const [file, ...others] = event.dataTransfer?.files ?? [];
    if (!file) return;
    event.preventDefault();
    if (file.name.endsWith('.mjs')) return;
    const path = others.length === 0 && (await holdsCases(file)) ? window.autoE2E.pathOf(file) : '';
    if (path) return chat.importFile(path);
    const content = others.length === 0 ? await file.arrayBuffer().catch(() => undefined) : undefined;
    if (content) app.tell('replayFile', { fileName: file.name, bytes: new Uint8Array(content) });
    else notice.complain(others.length > 0 ? app.t.frame.dropOne : app.t.frame.unreadable(file.name));
  }
</script>

<svelte:window ondragover={hover} ondragleave={leave} ondrop={(event) => void drop(event)} />

{#if screen.dropping}
  <div class="tone-accent"><FileDown />{app.t.frame.drop}</div>
{/if}

<style>
  div {
    position: absolute;
    inset: 12px;
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 12px;
    border: 2px dashed;
    border-radius: var(--radius-large);
    font-size: var(--text-large);
    font-weight: 500;
    pointer-events: none;
  }
  div :global(.lucide) {
    width: 36px;
    height: 36px;
  }
</style>
