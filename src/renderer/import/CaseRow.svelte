<script lang="ts">
  import { untrack } from 'svelte';
  import type { CaseStatus, CaseView } from '../../shared/importing';
  import { app, chat } from '../services';

  const { testCase, isOpen }: { testCase: CaseView; isOpen: boolean } = $props();

  const TONES: Record<CaseStatus, string> = {
    saved: 'tone-good',
    needsHelp: 'tone-warn',
    failed: 'tone-bad',
    running: 'tone-accent',
    waiting: '',
  };
  const t = $derived(app.t.imports);
  const { index, id, title, tags, before, steps, data, examples, status, name, stop, reason } = $derived(testCase);
  const detail = $derived([name, stop && `“${stop.part}”`, reason].filter(Boolean).join(' · '));
  let open = $state(untrack(() => isOpen));
</script>

<li>
  <details bind:open>
    <summary class="row">
      <span class="status"><span class="tag {TONES[status]}">{t.statuses[status]}</span></span>
      <span class="grow">
        {#if id}<span class="hint">{id}</span>{/if}
        <strong>{title}</strong>
        {#if detail}<span class="hint detail">{detail}</span>{/if}
      </span>
      {#each tags.slice(0, 3) as tag, at (at)}<span class="tag"><span class="clip">#{tag}</span></span>{/each}
    </summary>
    {#if open}
      <div class="stack body">
        {#each before as line, at (at)}<p><span class="hint">{t.roles.before}</span> {line}</p>{/each}
        <ol>
          {#each steps as step, at (at)}
            <li>
              {step.text}
              {#if step.data}<p><span class="hint">{t.columnRoles.data}</span> {step.data}</p>{/if}
              {#if step.expected}<p>
                  <span class="hint">{t.roles.expected}</span>
                  {step.expected.replaceAll('\n\n', '\n')}
                </p>{/if}
            </li>
          {/each}
        </ol>
        {#if data}<p><span class="hint">{t.columnRoles.data}</span> {data}</p>{/if}
        {#if examples?.length}<p class="hint">{t.examples(examples.length)}</p>{/if}
        {#if status !== 'waiting' && status !== 'running'}
          <div class="row">
            {#if stop}
              <button
                class="button small"
                disabled={chat.busy}
                onclick={() => chat.say(`/aee import help ${index + 1}`)}
              >
                {t.look}
              </button>
            {/if}
            <button class="button small quiet" onclick={() => app.tell('forgetAnswers', { index })}>{t.forget}</button>
          </div>
        {/if}
      </div>
    {/if}
  </details>
</li>

<style>
  li:has(details):not(:first-child) {
    border-top: 1px solid var(--line);
  }
  summary {
    min-height: 44px;
    padding: 8px 12px 8px 16px;
    outline-offset: -2px;
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  summary:hover {
    background: var(--canvas);
  }
  .status {
    flex: none;
    width: 88px;
  }
  .clip {
    max-width: 110px;
  }
  strong {
    font-weight: 600;
  }
  .detail {
    display: block;
  }
  .body {
    gap: 4px;
    padding: 0 16px 12px 112px;
    overflow-wrap: anywhere;
  }
  p {
    white-space: pre-line;
  }
  ol {
    padding-left: 20px;
    list-style: decimal;
  }
</style>
