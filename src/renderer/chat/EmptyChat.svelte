<script lang="ts">
  import MessagesSquare from '@lucide/svelte/icons/messages-square';
  import { app } from '../services';

  const t = $derived(app.t.chat);
</script>

<div class="stack">
  <span class="badge tone-accent"><MessagesSquare /></span>
  <h2>{t.emptyTitle}</h2>
  <p>{t.emptyText}</p>
  {#each t.examples as example (example)}<q>{example}</q>{/each}
</div>

<style>
  div {
    justify-items: center;
    gap: 6px;
    padding: 0 32px;
    text-align: center;
  }
  .badge {
    display: grid;
    margin-bottom: 6px;
    padding: 12px;
    border-radius: var(--radius-large);
  }
  .badge :global(.lucide) {
    width: 22px;
    height: 22px;
  }
  h2 {
    font-size: var(--text-large);
  }
  p {
    margin-bottom: 10px;
    color: var(--muted);
    text-wrap: balance;
  }
  q {
    color: var(--muted);
  }
</style>
