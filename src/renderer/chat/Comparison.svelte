<script lang="ts">
  import type { ChatMessage, Evidence } from '../../shared/state';
  import { app } from '../services';

  const { mismatch }: { mismatch: NonNullable<ChatMessage['mismatch']> } = $props();
</script>

{#snippet side(title: string, tone: string, { picture, lines }: Evidence)}
  <figure class="card">
    <figcaption class={tone}>{title}</figcaption>
    {#if picture}<img src={picture} alt={app.t.chat.pictureOf(title)} draggable="false" />{/if}
    <ul>
      {#each lines as line, index (index)}<li>{line}</li>{/each}
    </ul>
  </figure>
{/snippet}

<div>
  {@render side(app.t.chat.expected, 'tone-good', mismatch.expected)}
  {@render side(app.t.chat.actual, 'tone-bad', mismatch.actual)}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 8px;
    font-size: var(--text-small);
  }
  figure {
    overflow: hidden;
    border-radius: var(--radius);
  }
  figcaption {
    padding: 0.3em 0.8em;
    font-weight: 600;
  }
  img {
    display: block;
    width: 100%;
    aspect-ratio: 16 / 10;
    object-fit: cover;
    object-position: top;
    border-bottom: 1px solid var(--line);
  }
  ul {
    display: grid;
    gap: 0.3em;
    padding: 0.6em 0.8em;
    overflow-wrap: anywhere;
  }
  /* Only the large pane is a container. */
  @container (min-width: 0) {
    img {
      aspect-ratio: auto;
    }
    div {
      gap: 16px;
      font-size: var(--text-body);
    }
  }
</style>
