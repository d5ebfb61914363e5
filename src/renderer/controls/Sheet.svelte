<!-- A screen that takes the site's place until it is closed. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { app } from '../services';
  import { borrowFocus, onEscape } from './attachments';
  import IconButton from './IconButton.svelte';

  interface Props {
    title: string;
    size?: 'narrow' | 'medium' | 'wide';
    onclose: () => void;
    badge?: Snippet;
    children: Snippet;
  }
  const { title, size = 'narrow', onclose, badge, children }: Props = $props();

  function focusUnlessTaken(element: HTMLElement): (() => void) | undefined {
    return element.contains(document.activeElement) ? undefined : borrowFocus(element);
  }
</script>

<section tabindex="-1" aria-label={title} {@attach focusUnlessTaken} {@attach onEscape(onclose)}>
  <div class="content stack {size}">
    <div class="row">
      <h2 class="clip">{title}</h2>
      {@render badge?.()}
      <span class="grow"></span>
      <IconButton icon={X} label={app.t.common.close} onclick={onclose} />
    </div>
    {@render children()}
  </div>
</section>

<style>
  section {
    position: relative;
    height: 100%;
    overflow-y: auto;
  }
  .content {
    gap: 16px;
    max-width: 720px;
    margin: auto;
    padding: 28px 32px;
  }
  .medium {
    max-width: 848px;
  }
  .wide {
    max-width: 1400px;
  }
  h2 {
    font-size: var(--text-title);
    letter-spacing: -0.01em;
  }
</style>
