<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import PencilLine from '@lucide/svelte/icons/pencil-line';
  import { app, chat } from '../services';

  const t = $derived(app.t.frame);
  const empty = $derived(app.steps.length === 0);

  function askForName(): void {
    chat.prompt = { title: t.finishAsTitle, label: t.scriptName, commandFor: app.t.say.finishAs };
  }
</script>

<span class="tag tone-bad"><span class="dot"></span>{t.recording}</span>
<span class="tag">{app.session.keepsRecord ? t.keepsRecord : t.keepsNoRecord}</span>
<span class="grow"></span>
<button
  class="button quiet"
  onclick={() => {
    chat.say(app.t.say.abort);
  }}
>
  {t.abort}
</button>
<div class="pair">
  <button
    class="button primary"
    disabled={empty}
    onclick={() => {
      chat.say(app.t.say.finish);
    }}
  >
    <Check />{t.finish}
  </button>
  <button
    class="button primary square"
    disabled={empty}
    aria-label={t.finishAs}
    title={t.finishAs}
    onclick={askForName}
  >
    <PencilLine />
  </button>
</div>

<style>
  .dot {
    width: 7px;
    height: 7px;
    margin-right: 2px;
    border-radius: 50%;
    background: currentColor;
  }
  .pair {
    display: flex;
    gap: 1px;
  }
  .pair :first-child {
    border-start-end-radius: 0;
    border-end-end-radius: 0;
  }
  .pair :last-child {
    border-start-start-radius: 0;
    border-end-start-radius: 0;
  }
</style>
