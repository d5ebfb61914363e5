<script lang="ts">
  const { label, on, onchange }: { label: string; on: boolean; onchange: (on: boolean) => void } = $props();
</script>

<button
  type="button"
  class="row"
  role="switch"
  aria-checked={on}
  onclick={() => {
    onchange(!on);
  }}
>
  <span class="track"></span>{label}
</button>

<style>
  button {
    flex: none;
    min-height: 28px;
    border-radius: var(--radius);
    white-space: nowrap;
  }
  .track {
    width: 30px;
    height: 18px;
    padding: 2px;
    border-radius: 9px;
    background: var(--line-strong);
    transition: background var(--quick);
  }
  .track::before {
    content: '';
    display: block;
    width: 14px;
    height: 14px;
    border-radius: 50%;
    background: var(--on-accent);
    box-shadow: var(--shadow);
    transition: translate var(--quick);
  }
  [aria-checked='true'] .track {
    background: var(--accent-fill);
  }
  [aria-checked='true'] .track::before {
    translate: 12px;
  }
</style>
