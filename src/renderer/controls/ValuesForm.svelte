<script lang="ts">
  import type { RequestOf } from '../../shared/ipc';
  import type { FormView } from '../../shared/state';
  import { app } from '../services';
  import { borrowFocus, onEscape } from './attachments';

  interface Props {
    form: FormView;
    submitLabel: string;
    /** Gets no values when the form was cancelled. */
    onanswer: (answer: RequestOf<'submitForm'>) => void;
  }
  const { form, submitLabel, onanswer }: Props = $props();

  // Kept apart from `form`, which is replaced by every snapshot.
  const typed = $state<Record<string, string>>({});
  let remember = $state(false);

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    const values = form.fields.map(
      ({ name, value }) => [name, Object.hasOwn(typed, name) ? (typed[name] ?? '') : value] as const,
    );
    onanswer({ values: Object.fromEntries(values), remember });
  }

  function cancel(): void {
    onanswer({ remember: false });
  }

  const focusFirst = (element: HTMLElement): (() => void) =>
    borrowFocus(element.querySelector('input') ?? element.querySelector('button') ?? element);
</script>

<form class="stack" aria-label={form.title} onsubmit={submit} {@attach focusFirst} {@attach onEscape(cancel)}>
  {#each form.fields as { name, label, value, secret } (name)}
    <label class="field">
      <span>{label}</span>
      <input
        class="input"
        type={secret ? 'password' : 'text'}
        spellcheck="false"
        defaultValue={value}
        oninput={(event) => (typed[name] = event.currentTarget.value)}
      />
    </label>
  {/each}
  {#if form.canRemember}
    <label class="row hint"><input type="checkbox" bind:checked={remember} />{app.t.form.remember}</label>
  {/if}
  <div class="row">
    <button class="button primary">{submitLabel}</button>
    <button type="button" class="button quiet" onclick={cancel}>{app.t.common.cancel}</button>
  </div>
</form>

<style>
  form {
    gap: 12px;
  }
</style>
