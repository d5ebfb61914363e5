<script lang="ts">
  import KeyRound from '@lucide/svelte/icons/key-round';
  import { app, chat } from '../services';

  const { name }: { name: string } = $props();
</script>

<span class="tag tone-accent"><KeyRound />{app.t.frame.signingIn(name)}</span>
<span class="grow"></span>
<button
  class="button quiet"
  onclick={() => {
    chat.say(app.t.say.abort);
  }}
>
  {app.t.common.cancel}
</button>
<button
  class="button primary"
  onclick={() => {
    chat.say(app.t.say.finish);
  }}
>
  {app.t.browser.saveLogin}
</button>
