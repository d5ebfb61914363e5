<script lang="ts">
  import type { QuickReply, SavedScript } from '../../shared/state';
  import WithVariables from '../controls/WithVariables.svelte';

  const { text, script, answers }: { text: string; script?: SavedScript; answers: QuickReply[] } = $props();

  /** The text holds the choices and the command too, for the record. Here their buttons and card show them. */
  const isShownBelow = (line: string): boolean =>
    answers.some(({ label }) => label === line) || (script !== undefined && line.endsWith(script.command));
  const lines = $derived(text.split('\n').filter((line) => !isShownBelow(line)));
  /** What follows the news that the script is saved is small print. */
  const lastNews = $derived(script ? lines.findLastIndex((line) => line.includes(`${script.name}.mjs`)) : Infinity);
</script>

<div class="lines">
  {#each lines as line, index (index)}
    {@const lead = /^• .{1,48}?(?:: |：)/.exec(line)?.[0] ?? ''}
    <div class="line" class:bullet={line.startsWith('• ')} class:hint={index > lastNews}>
      {#if lead}<strong>{lead}</strong>{/if}<WithVariables text={line.slice(lead.length)} />
    </div>
  {/each}
</div>

<style>
  .lines {
    display: grid;
    gap: 3px;
    overflow-wrap: anywhere;
  }
  .line {
    white-space: pre-wrap;
  }
  strong {
    font-weight: 600;
  }
  .bullet {
    padding-left: 0.85em;
    text-indent: -0.85em;
  }
</style>
