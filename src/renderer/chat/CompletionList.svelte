<script lang="ts">
  import { app } from '../services';
  import type { Completions } from '../state/completions.svelte';

  const { completions, onpick }: { completions: Completions; onpick: (text: string) => void } = $props();
</script>

<div class="card">
  <ul id="completions" role="listbox" aria-label={app.t.chat.completions}>
    {#each completions.items as item, index (index)}
      <li
        id="completion-{index}"
        class="clip"
        role="option"
        aria-selected={index === completions.pickedIndex}
        onmousedown={(event) => {
          // The message box keeps the focus.
          event.preventDefault();
          onpick(item);
        }}
      >
        {item}
      </li>
    {/each}
  </ul>
  <p class="hint">{app.t.chat.completionKeys}</p>
</div>

<style>
  .card {
    position: absolute;
    z-index: 3;
    inset: auto 0 calc(100% + 6px);
    padding: 4px;
    box-shadow: var(--shadow-raised);
  }
  li {
    padding: 5px 8px;
    border-radius: var(--radius);
    cursor: pointer;
  }
  li:hover {
    background: var(--sunken);
  }
  li[aria-selected='true'] {
    background: var(--accent-soft);
    color: var(--accent);
  }
  p {
    padding: 2px 8px;
    text-align: right;
  }
</style>
