<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import Square from '@lucide/svelte/icons/square';
  import { onMount } from 'svelte';
  import IconButton from '../controls/IconButton.svelte';
  import { app, chat } from '../services';
  import { Completions } from '../state/completions.svelte';
  import CompletionList from './CompletionList.svelte';

  /** What a key press reports while an input method has it, which some do even after the composition has ended. */
  const inputMethodKeyCode = 229;

  const completions = new Completions((text) => app.suggest(text));
  const t = $derived(app.t.chat);
  const isOpen = $derived(completions.items.length > 0);

  onMount(() => {
    chat.focus();
  });

  function send(): void {
    completions.close();
    chat.focus();
    void chat.sendDraft();
  }

  function complete(text: string): void {
    completions.close();
    chat.draft = text;
  }

  /** Returns whether the key was used. */
  function useKey({ key, shiftKey }: KeyboardEvent): boolean {
    if (completions.picked !== undefined && (key === 'Enter' || key === 'Tab')) complete(completions.picked);
    else if (key === 'Enter' && !shiftKey) send();
    else if (isOpen && (key === 'ArrowDown' || key === 'ArrowUp')) completions.move(key === 'ArrowDown' ? 1 : -1);
    else if (isOpen && key === 'Escape') completions.close();
    else if (key === 'ArrowUp' && !chat.draft)
      chat.draft = app.messages.findLast(({ role, byHand }) => role === 'user' && !byHand)?.text ?? '';
    else return false;
    return true;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing || event.keyCode === inputMethodKeyCode || !useKey(event)) return;
    event.preventDefault();
    event.stopPropagation();
  }
</script>

<div class="composer">
  {#if isOpen}<CompletionList {completions} onpick={complete} />{/if}
  <div class="input">
    <textarea
      rows="1"
      spellcheck="false"
      aria-label={t.message}
      aria-autocomplete="list"
      aria-controls={isOpen ? 'completions' : undefined}
      aria-activedescendant={completions.pickedIndex === undefined
        ? undefined
        : `completion-${String(completions.pickedIndex)}`}
      placeholder={t.placeholder[app.session.mode]}
      bind:this={chat.box}
      bind:value={chat.draft}
      {onkeydown}
      oninput={(event) => {
        completions.update(event.currentTarget.value);
      }}
      onblur={() => {
        completions.close();
      }}></textarea>
    <IconButton
      icon={CircleQuestionMark}
      label={t.help}
      onclick={() => {
        chat.say(app.t.say.help);
      }}
    />
    {#if chat.busy}
      <button
        class="button"
        onclick={() => {
          app.tell('stop', undefined);
          chat.focus();
        }}
      >
        <Square fill="currentColor" class="stop" />{app.t.common.stop}
      </button>
    {:else}
      <button
        class="button primary square"
        aria-label={t.send}
        title={t.send}
        disabled={!chat.draft.trim()}
        onclick={send}
      >
        <ArrowUp />
      </button>
    {/if}
  </div>
</div>

<style>
  .composer {
    position: relative;
    margin: 6px 12px 10px;
  }
  .input {
    display: flex;
    align-items: end;
    gap: 4px;
    height: auto;
    padding: 5px 5px 5px 12px;
    border-radius: var(--radius-large);
  }
  .input textarea {
    max-height: 140px;
    margin: 6px 0;
    resize: none;
    field-sizing: content;
  }
  .input :global(.stop) {
    width: 11px;
    height: 11px;
  }
</style>
