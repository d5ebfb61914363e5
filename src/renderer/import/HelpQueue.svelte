<script lang="ts">
  import type { ImportView } from '../../shared/importing';
  import { app, chat } from '../services';

  const { view }: { view: ImportView } = $props();

  const MOST_LOGINS = 3;
  const t = $derived(app.t.imports);
</script>

<section class="stack" aria-label={t.queue}>
  <div class="row">
    <h3>{t.queue}</h3>
    <p class="hint grow">{t.queueHint}</p>
    {#if view.notes > 1}
      <button class="button small" onclick={() => app.tell('answerLines', {})}>{t.confirmNotes(view.notes)}</button>
    {/if}
  </div>
  <ul class="card">
    {#each view.queue as { key, text, role, reason, cases } (key)}
      <li class="row" aria-label={text}>
        <span class="tag tone-warn">{t.frees(cases.length)}</span>
        <div class="grow">
          <p><span class="hint">{t.roles[role]}</span> <strong>{text}</strong></p>
          <p class="hint">{reason}</p>
          {#each role === 'before' ? app.library.logins.slice(0, MOST_LOGINS) : [] as login (login)}
            <button class="button small" onclick={() => app.tell('answerLines', { keys: [key], login })}>
              {t.useLogin(login)}
            </button>
          {/each}
        </div>
        <button
          class="button small"
          class:quiet={role !== 'note'}
          onclick={() => app.tell('answerLines', { keys: [key] })}
        >
          {role === 'note' ? t.holds : t.leaveOut}
        </button>
        <button
          class="button small"
          disabled={chat.busy}
          onclick={() => chat.say(`/aee import help ${(cases[0] ?? 0) + 1}`)}
        >
          {t.help}
        </button>
      </li>
    {/each}
  </ul>
  {#if view.queued > view.queue.length}<p class="hint">{t.moreLines(view.queued - view.queue.length)}</p>{/if}
</section>

<style>
  ul {
    max-height: 340px;
    overflow-y: auto;
  }
  li {
    padding: 9px 12px 9px 16px;
    overflow-wrap: anywhere;
  }
  li + li {
    border-top: 1px solid var(--line);
  }
  .tag {
    justify-content: center;
    min-width: 68px;
    margin-right: 4px;
  }
  strong {
    font-weight: 600;
  }
</style>
