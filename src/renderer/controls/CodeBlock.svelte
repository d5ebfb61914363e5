<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import { app } from '../services';
  import IconButton from './IconButton.svelte';

  const { text, label }: { text: string; label: string } = $props();
</script>

<div class="block">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (long content scrolls, and the keyboard must reach it) -->
  <pre role="group" aria-label={label} tabindex="0">{text}</pre>
  <IconButton
    small
    icon={Copy}
    label="{app.t.common.copy}: {label}"
    onclick={() => {
      app.tell('copyText', { text }, app.t.common.copied);
    }}
  />
</div>

<style>
  .block {
    display: flex;
    align-items: start;
    padding: 3px;
    border-radius: var(--radius);
    background: var(--sunken);
  }
  pre {
    flex: 1;
    min-width: 0;
    max-height: var(--code-height, 200px);
    padding: 4px 7px;
    overflow: auto;
    font: var(--text-small) / 1.55 var(--font-code);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
