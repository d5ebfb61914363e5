<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import SendHorizontal from '@lucide/svelte/icons/send-horizontal';
  import X from '@lucide/svelte/icons/x';
  import IconButton from '../controls/IconButton.svelte';
  import { app, chat, guide } from '../services';

  const { sentence }: { sentence: string } = $props();
  const t = $derived(app.t.guide);

  // The button keeps the focus, so that Enter after Enter walks through the whole demo.
  function send(): void {
    if (!chat.busy) void chat.send(sentence);
  }
</script>

<div class="row" role="group" aria-label={t.title}>
  <strong>{t.title}</strong>
  <button class="row sentence tone-accent" aria-disabled={chat.busy} title={sentence} onclick={send}>
    <span class="clip grow">{sentence}</span><SendHorizontal />
  </button>
  <IconButton
    small
    icon={ChevronLeft}
    label={t.previous}
    disabled={guide.position === 0}
    onclick={() => {
      guide.skip(-1);
    }}
  />
  <span class="hint">{guide.position + 1} / {guide.count}</span>
  <IconButton
    small
    icon={ChevronRight}
    label={t.next}
    disabled={guide.position === guide.count - 1}
    onclick={() => {
      guide.skip(1);
    }}
  />
  <IconButton
    small
    icon={X}
    label={t.hide}
    onclick={() => {
      guide.dismiss();
      chat.focus();
    }}
  />
</div>

<style>
  div {
    gap: 4px;
    padding: 10px 10px 10px 16px;
    border-top: 1px solid var(--line);
    background: var(--surface);
    white-space: nowrap;
  }
  strong {
    font-weight: 600;
  }
  .sentence {
    flex: 1;
    min-width: 0;
    height: 36px;
    margin: 0 8px;
    padding: 0 12px;
    border: 1px solid transparent;
    border-radius: var(--radius);
    font-weight: 500;
  }
  .sentence:hover {
    border-color: var(--accent);
  }
  .sentence[aria-disabled='true'] {
    cursor: progress;
  }
  .hint {
    min-width: 44px;
    font-variant-numeric: tabular-nums;
    text-align: center;
  }
</style>
