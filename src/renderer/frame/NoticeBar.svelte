<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import X from '@lucide/svelte/icons/x';
  import IconButton from '../controls/IconButton.svelte';
  import { app, notice } from '../services';
</script>

<div class="anchor" role="status">
  {#if notice.current}
    <div class="card row" class:problem={notice.current.isProblem}>
      {#if notice.current.isProblem}<CircleAlert />{:else}<CircleCheck />{/if}
      <p class="grow">{notice.current.text}</p>
      <IconButton
        small
        icon={X}
        label={app.t.common.close}
        onclick={() => {
          notice.dismiss();
        }}
      />
    </div>
  {/if}
</div>

<style>
  .anchor {
    position: relative;
    z-index: 2;
  }
  .card {
    position: absolute;
    inset: 10px 12px auto;
    padding: 6px 6px 6px 12px;
    color: var(--good);
    box-shadow: var(--shadow-raised);
    transition: translate var(--quick);
    @starting-style {
      translate: 0 -6px;
    }
  }
  .problem {
    border-color: var(--bad);
    color: var(--bad);
  }
  p {
    color: var(--text);
    overflow-wrap: anywhere;
  }
</style>
