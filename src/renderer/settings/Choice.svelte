<script lang="ts" generics="Value extends string">
  interface Props {
    label: string;
    value: Value;
    options: [value: Value, label: string][];
    onchange: (value: Value) => void;
  }
  const { label, value, options, onchange }: Props = $props();
  const id = $props.id();
</script>

<div class="row" role="radiogroup" aria-labelledby={id}>
  <span {id} class="grow">{label}</span>
  <div class="options">
    {#each options as [option, name] (option)}
      <label>
        <input
          type="radio"
          name={id}
          checked={option === value}
          onchange={() => {
            onchange(option);
          }}
        />{name}
      </label>
    {/each}
  </div>
</div>

<style>
  .options {
    display: flex;
    padding: 3px;
    border-radius: var(--radius);
    background: var(--sunken);
  }
  label {
    position: relative;
    width: 84px;
    padding: 3px 0;
    border-radius: var(--radius-small);
    color: var(--muted);
    font-weight: 500;
    text-align: center;
  }
  label:has(:checked) {
    background: var(--surface);
    color: var(--text);
    box-shadow: 0 0 0 1px var(--line-strong);
  }
  input {
    position: absolute;
    inset: 0;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }
</style>
