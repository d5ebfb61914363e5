<script lang="ts">
  import { app } from '../services';

  const [command, option] = navigator.userAgent.includes('Macintosh') ? ['⌘', '⌥'] : ['Ctrl', 'Alt'];
  const t = $derived(app.t.settings.keys);
  const shortcuts = $derived<[string, string[]][]>([
    [t.message, [command, 'J']],
    [t.address, [command, 'L']],
    [t.library, [command, 'O']],
    [t.page, ['F6']],
    [t.help, ['F1']],
    [t.newLine, ['Shift', 'Enter']],
    [t.recall, ['↑']],
    [t.stop, ['Esc']],
    [t.move, [option, '↑ ↓']],
    [t.remove, ['Delete']],
  ]);
</script>

<dl>
  {#each shortcuts as [action, keys] (action)}
    <div class="row">
      <dt class="grow">{action}</dt>
      <dd class="row">
        {#each keys as key (key)}<kbd>{key}</kbd>{/each}
      </dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(260px, 1fr));
    gap: 8px 40px;
  }
  dd {
    gap: 3px;
  }
  kbd {
    padding: 0 6px;
    border: 1px solid var(--line-strong);
    border-bottom-width: 2px;
    border-radius: 5px;
    color: var(--muted);
    font: inherit;
    font-size: var(--text-small);
  }
</style>
