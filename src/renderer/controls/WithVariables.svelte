<!-- A text in which each `{name}` of a variable stands out. -->
<script lang="ts">
  import { app } from '../services';

  const { text }: { text: string } = $props();

  /** Every other part is a `{name}`, which needs no quotes once it is marked. */
  const parts = $derived(text.split(/(“\{\w+\}”|\{\w+\})/));
  const variableIn = (part: string): string | undefined =>
    app.variables.map(({ name }) => `{${name}}`).find((written) => part.includes(written));
</script>

{#each parts as part, index (index)}
  {@const variable = index % 2 === 1 ? variableIn(part) : undefined}
  {#if variable}<var class="tone-accent">{variable}</var>{:else}{part}{/if}
{/each}

<style>
  var {
    padding: 1px 4px;
    border-radius: 4px;
    font-style: normal;
    font-weight: 500;
  }
</style>
