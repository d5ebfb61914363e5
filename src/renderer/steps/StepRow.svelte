<script lang="ts">
  import type { StepView } from '../../shared/state';
  import CodeBlock from '../controls/CodeBlock.svelte';
  import { app } from '../services';
  import type { StepEditor } from '../state/step-editor.svelte';
  import StepDetails from './StepDetails.svelte';
  import StepSummary from './StepSummary.svelte';

  interface Props {
    step: StepView;
    index: number;
    editor: StepEditor;
    showCode: boolean;
    isNext: boolean;
    isTabStop: boolean;
  }
  const { step, index, editor, showCode, isNext, isTabStop }: Props = $props();

  const isOpen = $derived(editor.openId === step.id);
  const landing = $derived(editor.dragged?.to === index ? Math.sign(index - editor.dragged.from) : 0);

  function outline(on: boolean): void {
    if (step.hasTarget) app.tell('outlineStep', { stepId: on ? step.id : undefined });
  }

  function onfocus(event: FocusEvent & { currentTarget: HTMLElement }): void {
    editor.focusId = step.id;
    if (event.currentTarget.matches(':focus-visible')) outline(true);
  }

  function ondragover(event: DragEvent): void {
    if (!editor.dragged) return;
    event.preventDefault();
    if (editor.dragged.to !== index) editor.dragged = { ...editor.dragged, to: index };
  }

  function ondrop(): void {
    if (editor.dragged && editor.dragged.from !== index) void editor.move(editor.dragged.id, index);
  }
</script>

<li
  class:open={isOpen}
  class:next={isNext}
  class:lands-above={landing < 0}
  class:lands-below={landing > 0}
  aria-current={isNext ? 'step' : undefined}
  {ondragover}
  {ondrop}
  onmouseenter={() => {
    outline(true);
  }}
  onmouseleave={() => {
    outline(false);
  }}
>
  <button
    id="step-{step.id}"
    aria-expanded={isOpen}
    tabindex={isTabStop ? 0 : -1}
    draggable={editor.editable}
    {onfocus}
    onblur={() => {
      outline(false);
    }}
    onclick={() => {
      editor.toggle(step.id);
    }}
    onkeydown={(event) => {
      if (editor.useKey(event, step, index)) event.preventDefault();
    }}
    ondragstart={() => (editor.dragged = { id: step.id, from: index, to: index })}
    ondragend={() => (editor.dragged = undefined)}
  >
    <StepSummary {step} number={index + 1} {isNext} />
  </button>
  {#if isOpen && editor.editable}
    <div class="more"><StepDetails {step} {index} {editor} codeIsShown={showCode} /></div>
  {:else if isOpen || showCode}
    <div class="more"><CodeBlock text={step.code} label={app.t.steps.code} /></div>
  {/if}
</li>

<style>
  li {
    border: 1px solid transparent;
    border-radius: var(--radius);
  }
  li:hover:not(.open, .next) {
    background: var(--canvas);
  }
  .open {
    border-color: var(--line-strong);
    box-shadow: var(--shadow);
  }
  .next {
    background: var(--accent-soft);
  }
  .lands-above {
    border-radius: 0;
    box-shadow: inset 0 2px var(--accent);
  }
  .lands-below {
    border-radius: 0;
    box-shadow: inset 0 -2px var(--accent);
  }
  button {
    display: flex;
    align-items: start;
    gap: 8px;
    width: 100%;
    padding: 4px 6px;
    border-radius: var(--radius);
    outline-offset: -1px;
  }
  /* A chevron, drawn here because 500 rows of icons are slow to build. */
  button::after {
    content: '';
    flex: none;
    width: 6px;
    height: 6px;
    margin: 5px 4px 0;
    border: solid var(--muted);
    border-width: 0 1.5px 1.5px 0;
    opacity: 0;
    rotate: 45deg;
  }
  button:is(:hover, :focus-visible)::after {
    opacity: 1;
  }
  .open button::after {
    margin-top: 9px;
    opacity: 1;
    rotate: 225deg;
  }
  .more {
    padding: 2px 8px 8px 34px;
  }
</style>
