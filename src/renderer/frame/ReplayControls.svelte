<script lang="ts">
  import FastForward from '@lucide/svelte/icons/fast-forward';
  import Repeat from '@lucide/svelte/icons/repeat';
  import StepForward from '@lucide/svelte/icons/step-forward';
  import type { SessionView } from '../../shared/state';
  import { app, chat } from '../services';

  const { replay }: { replay: NonNullable<SessionView['replay']> } = $props();
  const t = $derived(app.t.frame);
  const paused = $derived(app.steps.some(({ verdict }) => verdict === 'mismatch'));
</script>

<span class="tag tone-accent"><Repeat />{t.replaying}</span>
<strong class="clip">{replay.name}</strong>
<progress aria-label={t.progress} max={app.steps.length} value={replay.position}></progress>
<span class="hint count">{replay.position} / {app.steps.length}</span>
<span class="grow"></span>
<button
  class="button quiet"
  onclick={() => {
    chat.say(app.t.say.stop);
  }}
>
  {t.stopReplay}
</button>
<button
  class="button"
  disabled={chat.busy || paused}
  onclick={() => {
    chat.say(app.t.say.next);
  }}
>
  <StepForward />{t.next}
</button>
<button
  class="button primary"
  disabled={chat.busy || paused}
  onclick={() => {
    chat.say(app.t.say.runAll);
  }}
>
  <FastForward />{t.runAll}
</button>

<style>
  strong {
    font-weight: 500;
  }
  progress {
    flex: none;
    width: 96px;
    margin-left: 6px;
  }
  .count {
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
</style>
