<script lang="ts">
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import MousePointerClick from '@lucide/svelte/icons/mouse-pointer-click';
  import { untrack } from 'svelte';
  import { app, chat } from '../services';
  import EmptyChat from './EmptyChat.svelte';
  import Reply from './Reply.svelte';

  let scroller: HTMLElement;

  const t = $derived(app.t.chat);
  const lastSaid = $derived(app.messages.findLastIndex(({ role, byHand }) => role === 'user' && !byHand));
  const lastId = $derived(app.messages.at(-1)?.id);

  const lastIdAtStart = $derived(app.runningSince && untrack(() => lastId));
  /** The reply to a request to run tests comes when they end. Other messages may be sent meanwhile. */
  const awaitsRun = $derived(app.runningSince !== undefined && lastId === lastIdAtStart);
  const isReading = $derived(!chat.busy && !app.messages.at(-1)?.script);

  $effect(() => {
    if (!lastId) return;
    scroller.scrollTop = 0;
    // A long reply is read from its top, but a saved script's card must be in sight.
    if (isReading) scroller.querySelector('.messages > :last-child')?.scrollIntoView({ block: 'start' });
  });
</script>

<!-- Laid out in reverse, the scroller rests at the newest message whatever grows or shrinks around it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<div
  class="scroller"
  role="log"
  tabindex="0"
  aria-label={t.conversation}
  aria-busy={chat.busy || awaitsRun}
  bind:this={scroller}
>
  <div class="messages" class:empty={app.messages.length === 0}>
    {#each app.messages as message, index (message.id)}
      {#if message.byHand}
        <p class="row hint by-hand"><MousePointerClick /><span class="spoken-only">{t.you}</span>{message.text}</p>
      {:else if message.role === 'user'}
        <p class="said"><span class="spoken-only">{t.you}</span>{message.text}</p>
      {:else}
        <Reply {message} isCurrent={index > lastSaid} />
      {/if}
    {:else}
      <EmptyChat />
    {/each}
    {#if chat.busy || awaitsRun}
      <p class="row working">
        <LoaderCircle class="spin" /><span class="clip">
          {app.session.busy ?? (awaitsRun ? app.t.runs.running : t.working)}
        </span>
      </p>
    {/if}
  </div>
</div>

<style>
  .scroller {
    display: flex;
    flex: 1;
    flex-direction: column-reverse;
    min-height: 60px;
    overflow-y: auto;
    overflow-anchor: none;
    scroll-padding: 10px;
    outline-offset: -2px;
  }
  .messages {
    position: relative;
    display: flex;
    flex: 1 0 auto;
    flex-direction: column;
    gap: 10px;
    padding: 14px 16px 8px;
  }
  .empty {
    justify-content: center;
  }
  .said {
    align-self: end;
    max-width: 86%;
    margin-top: 4px;
    padding: 6px 12px;
    border-radius: 14px 14px 4px;
    background: var(--accent-soft);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .by-hand {
    align-self: end;
    overflow-wrap: anywhere;
  }
  .working {
    color: var(--muted);
  }
</style>
