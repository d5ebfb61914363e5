<script lang="ts">
  import { app } from '../services';
  import { borrowFocus, onEscape } from './attachments';

  interface Props {
    label: string;
    value: string;
    /** It may be saved empty. */
    optional?: boolean;
    onsave: (value: string) => void;
    oncancel: () => void;
  }
  const { label, value, optional = false, onsave, oncancel }: Props = $props();
  let input: HTMLInputElement;

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onsave(input.value.trim());
  }
</script>

<form class="row grow" onsubmit={submit} {@attach onEscape(oncancel)}>
  <input
    class="input grow"
    required={!optional}
    spellcheck="false"
    aria-label={label}
    placeholder={label}
    defaultValue={value}
    bind:this={input}
    {@attach borrowFocus}
  />
  <button class="button primary">{app.t.common.save}</button>
  <button type="button" class="button quiet" onclick={oncancel}>{app.t.common.cancel}</button>
</form>
