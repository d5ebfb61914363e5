<!-- While the tester shows what a line means. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { app, chat } from '../services';

  const t = $derived(app.t.imports);
  const { lesson = '', isHelping } = $derived(app.session);
</script>

<span class="tag tone-warn" title={lesson}><span class="clip">{t.helping(lesson)}</span></span>
<span class="grow"></span>
{#if isHelping}
  <button class="button quiet" onclick={() => chat.say(app.t.say.abort)}>{app.t.common.cancel}</button>
{/if}
<button class="button primary" onclick={() => chat.say(app.t.say.finish)}><Check />{t.lineDone}</button>

<style>
  .tag {
    flex: initial;
    min-width: 0;
  }
</style>
