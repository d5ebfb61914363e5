<script lang="ts">
  import { app, chat, screen } from '../services';
  import Library from './Library.svelte';
  import StartForm from './StartForm.svelte';

  const t = $derived(app.t.home);
  const { mode, draft } = $derived(app.session);
</script>

<div class="scroller">
  <div class="stack content">
    {#if mode !== 'idle'}
      <div class="row banner tone-accent">
        <strong class="grow">{t.inSession}</strong>
        <button
          class="button primary"
          onclick={() => {
            screen.showSite();
            chat.focus();
          }}
        >
          {t.backToSite}
        </button>
      </div>
    {:else}
      {#if draft}
        <div class="row banner tone-warn">
          <div class="grow">
            <strong>{t.draft}</strong>
            <p class="clip">{app.t.common.stepCount(draft.steps)} · {draft.url}</p>
          </div>
          <button
            class="button quiet"
            onclick={() => {
              chat.say(app.t.say.dropDraft);
            }}
          >
            {app.t.frame.abort}
          </button>
          <button
            class="button primary"
            onclick={() => {
              chat.say(draft.number > 1 ? `${app.t.say.resume} ${String(draft.number)}` : app.t.say.resume);
            }}
          >
            {t.resume}
          </button>
        </div>
      {/if}
      {#if app.imports.unfinished}
        {@const { file, left } = app.imports.unfinished}
        <div class="row banner tone-warn">
          <div class="grow">
            <strong>{app.t.imports.unfinished}</strong>
            <p class="clip">{file} · {app.t.imports.left(left)}</p>
          </div>
          <button class="button primary" onclick={() => chat.say('/aee import')}>{app.t.imports.reopen}</button>
        </div>
      {/if}
      <StartForm />
    {/if}
    <Library />
  </div>
</div>

<style>
  .scroller {
    position: relative;
    height: 100%;
    overflow-y: auto;
    scrollbar-gutter: stable both-edges;
  }
  .content {
    gap: 28px;
    max-width: 840px;
    margin: auto;
    padding: clamp(24px, 6vh, 96px) 28px 32px;
  }
  .banner {
    padding: 10px 12px 10px 16px;
    border-radius: var(--radius-large);
  }
  strong {
    font-weight: 600;
  }
</style>
