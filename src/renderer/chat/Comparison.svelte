<script lang="ts">
  import type { Evidence } from '../../shared/results';
  import { app } from '../services';

  interface Props {
    mismatch: { expected?: Evidence; actual?: Evidence };
    /** For two sides of which neither is wrong. */
    titles?: [string, string];
  }
  const { mismatch, titles }: Props = $props();
  const { expected, actual } = $derived(mismatch);
  let isFullSize = $state(false);
</script>

{#snippet side(title: string, tone: string, { picture, lines, marked }: Evidence)}
  <figure class="card">
    <figcaption class={tone}>{title}</figcaption>
    {#if picture}<img src={picture} alt={app.t.chat.pictureOf(title)} draggable="false" />{/if}
    {#if lines.length > 0}<ul>
        {#each lines as line, index (index)}<li>
            {#if marked?.includes(index)}<mark class="tone-warn">{line}</mark>{:else}{line}{/if}
          </li>{/each}
      </ul>{/if}
  </figure>
{/snippet}

<div class:single={isFullSize}>
  {#if expected && (expected.picture ?? expected.lines.length > 0)}
    {@render side(titles?.[0] ?? app.t.chat.expected, titles ? '' : 'tone-good', expected)}
  {/if}
  {#if actual && (actual.picture ?? actual.lines.length > 0)}
    {@render side(titles?.[1] ?? app.t.chat.actual, titles || !expected ? '' : 'tone-bad', actual)}
  {/if}
  {#if expected?.picture ?? actual?.picture}
    <label class="row hint"><input type="checkbox" bind:checked={isFullSize} />{app.t.runs.result.fullSize}</label>
  {/if}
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
  mark {
    border-radius: 3px;
  }
  label {
    display: none;
  }
  .single {
    grid-template-columns: minmax(0, 1fr);
  }
  /* Only the large pane is a container. */
  @container (min-width: 0) {
    img {
      width: auto;
      max-width: 100%;
      max-height: 420px;
      margin: auto;
      aspect-ratio: auto;
    }
    .single img {
      max-height: none;
    }
    div {
      gap: 8px 16px;
      font-size: var(--text-body);
    }
    label {
      display: flex;
      grid-column: 1 / -1;
      justify-self: start;
    }
  }
</style>
