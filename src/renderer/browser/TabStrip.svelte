<script lang="ts">
  import Globe from '@lucide/svelte/icons/globe';
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import X from '@lucide/svelte/icons/x';
  import IconButton from '../controls/IconButton.svelte';
  import { app } from '../services';

  const t = $derived(app.t.browser);
</script>

<ul class="grow" aria-label={t.tabs}>
  {#each app.tabs as { id, title, active, loading } (id)}
    {@const name = title || t.untitled}
    <li class:active>
      <button
        class="row grow"
        aria-current={active}
        title={name}
        onclick={() => {
          app.tell('selectTab', { id });
        }}
      >
        {#if loading}<LoaderCircle class="spin" />{:else}<Globe />{/if}
        <span class="clip">{name}</span>
      </button>
      {#if app.tabs.length > 1}
        <IconButton
          small
          icon={X}
          label={t.closeTab(name)}
          onclick={() => {
            app.tell('closeTab', { id });
          }}
        />
      {/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    display: flex;
    align-self: end;
    margin-bottom: -1px;
    overflow-x: auto;
    scrollbar-width: none;
  }
  li {
    display: flex;
    flex: 0 1 210px;
    align-items: center;
    min-width: 72px;
    height: 31px;
    padding-right: 2px;
    border: 1px solid transparent;
    border-bottom: 0;
    border-radius: var(--radius) var(--radius) 0 0;
    color: var(--muted);
    font-size: var(--text-small);
  }
  .active {
    z-index: 1;
    border-color: var(--line);
    background: var(--surface);
    color: var(--text);
  }
  button {
    height: 100%;
    padding: 0 4px 0 10px;
    outline-offset: -2px;
  }
  button :global(.lucide) {
    width: 14px;
    height: 14px;
    color: var(--muted);
  }
</style>
