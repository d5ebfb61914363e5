<!-- A field that saves itself on Enter, or when the focus leaves it. -->
<script lang="ts">
  interface Props {
    label: string;
    value: string;
    placeholder?: string;
    onsave: (value: string) => void;
  }
  const { label, value, placeholder, onsave }: Props = $props();
</script>

<label class="field grow">
  <span>{label}</span>
  <!-- An input would drop the line breaks. -->
  {#if value.includes('\n')}
    <textarea
      class="input"
      spellcheck="false"
      {value}
      onchange={(event) => {
        onsave(event.currentTarget.value);
      }}></textarea>
  {:else}
    <input
      class="input"
      spellcheck="false"
      {value}
      {placeholder}
      onchange={(event) => {
        onsave(event.currentTarget.value);
      }}
    />
  {/if}
</label>

<style>
  textarea {
    height: 76px;
    padding-block: 5px;
    resize: vertical;
  }
</style>
