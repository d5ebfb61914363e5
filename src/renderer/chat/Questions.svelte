<!-- Values that are asked for in a form, above the message box: secrets, and names for buttons that need one. -->
<script lang="ts">
  import InlineField from '../controls/InlineField.svelte';
  import ValuesForm from '../controls/ValuesForm.svelte';
  import { app, chat } from '../services';

  const { form } = $derived(app.session);
  // Another form starts empty, even when it follows at once.
  const formKey = $derived(JSON.stringify(form));
</script>

{#if form}
  <div class="card stack">
    <h2>{form.title}</h2>
    {#key formKey}
      <ValuesForm
        {form}
        submitLabel={app.t.form.continue}
        onanswer={(answer) => {
          app.tell('submitForm', answer);
        }}
      />
    {/key}
  </div>
{:else if chat.prompt}
  {@const { title, label, commandFor } = chat.prompt}
  <div class="card stack">
    <h2>{title}</h2>
    <InlineField
      {label}
      value=""
      onsave={(name) => {
        chat.say(commandFor(name));
      }}
      oncancel={() => (chat.prompt = undefined)}
    />
  </div>
{/if}

<style>
  div {
    margin: 4px 12px 0;
    padding: 12px;
    overflow-y: auto;
    border-color: var(--accent);
  }
</style>
