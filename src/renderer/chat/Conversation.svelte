<script lang="ts">
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import { app, chat } from '../services';
  import EmptyChat from './EmptyChat.svelte';
  import Reply from './Reply.svelte';

  const pageSize = 200;
  let limit = $state(pageSize);
  let scroller: HTMLElement;

  const t = $derived(app.t.chat);
  const shown = $derived(app.messages.slice(-limit));
  const lastSaid = $derived(shown.findLastIndex(({ role }) => role === 'user'));
  const lastId = $derived(shown.at(-1)?.id);

  $effect(() => {
    if (lastId) scroller.scrollTop = 0;
  });
</script>

<!-- Laid out in reverse, the scroller rests at the newest message whatever grows or shrinks around it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<div class="scroller" role="log" tabindex="0" aria-label={t.conversation} aria-busy={chat.busy} bind:this={scroller}>
  <div class="messages" class:empty={shown.length === 0}>
    {#if app.messages.length > limit}
      <button class="button quiet small" onclick={() => (limit += pageSize)}>{t.earlier}</button>
    {/if}
    {#each shown as message, index (message.id)}
      {#if message.role === 'user'}
        <p class="said"><span class="spoken-only">{t.you}</span>{message.text}</p>
      {:else}
        <Reply {message} isCurrent={index > lastSaid} />
      {/if}
    {:else}
      <EmptyChat />
    {/each}
    {#if chat.busy}
      <p class="row working"><LoaderCircle class="spin" /><span class="clip">{app.session.busy ?? t.working}</span></p>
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
  .working {
    color: var(--muted);
  }
</style>
