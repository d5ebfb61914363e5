<script lang="ts">
  import type { PaneSize } from '../state/pane-size.svelte';

  interface Props {
    size: PaneSize;
    label: string;
    /** A vertical splitter sizes the pane on its right, a horizontal one the pane above it. */
    orientation: 'vertical' | 'horizontal';
  }
  const { size, label, orientation }: Props = $props();

  const keyStep = 24;
  const vertical = $derived(orientation === 'vertical');
  const along = (event: PointerEvent): number => (vertical ? -event.clientX : event.clientY);
  let offset = $state<number>();

  function grab(event: PointerEvent & { currentTarget: HTMLElement }): void {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    offset = size.value - along(event);
  }

  function drag(event: PointerEvent): void {
    if (offset !== undefined) size.value = offset + along(event);
  }

  function nudge(event: KeyboardEvent): void {
    const [grow, shrink] = vertical ? ['ArrowLeft', 'ArrowRight'] : ['ArrowDown', 'ArrowUp'];
    if (event.key === grow) size.value += keyStep;
    if (event.key === shrink) size.value -= keyStep;
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (a focusable separator is a widget) -->
<div
  role="separator"
  tabindex="0"
  class={orientation}
  class:held={offset !== undefined}
  aria-label={label}
  aria-orientation={orientation}
  aria-valuenow={size.value}
  aria-valuemin={size.min}
  aria-valuemax={size.max}
  onpointerdown={grab}
  onpointermove={drag}
  onlostpointercapture={() => (offset = undefined)}
  onkeydown={nudge}
></div>

<style>
  div {
    position: relative;
    z-index: 1;
    flex: 0 0 1px;
    background: var(--line);
    transition: background var(--quick);
  }
  /* The grip lies on the side that the site's native view cannot cover. */
  div::after {
    content: '';
    position: absolute;
  }
  .vertical::after {
    inset: 0 -6px 0 0;
    cursor: col-resize;
  }
  .horizontal::after {
    inset: -3px 0;
    cursor: row-resize;
  }
  div:hover,
  div:focus-visible,
  .held {
    outline: 1px solid var(--accent);
    outline-offset: 0;
    background: var(--accent);
  }
</style>
