<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import FileText from '@lucide/svelte/icons/file-text';
  import type { RunProgress, TestProgress } from '../../shared/results';
  import { countStatuses, worstFirst } from '../../shared/statuses';
  import Sheet from '../controls/Sheet.svelte';
  import { app, screen } from '../services';
  import StatusTag from './StatusTag.svelte';

  const { run }: { run: RunProgress } = $props();

  const t = $derived(app.t.runs);
  const { phase, tests, environment, secondsLeft, report, problem } = $derived(run);
  const isOver = (test: TestProgress): boolean => test.status !== 'waiting' && test.status !== 'running';
  const done = $derived(tests.filter(isOver));
  const counts = $derived(countStatuses(phase === 'running' ? done : tests));
  // While it runs, the rows stay where they are. Afterwards the failures come first.
  const rows = $derived(phase === 'running' ? tests : worstFirst(tests));

  function detailOf({ status, started, steps, step, description = '', reason }: TestProgress): string {
    if (status === 'running')
      return started === 0 ? t.opening : `${t.stepOf(started, Math.max(started, steps))} · ${description}`;
    return reason && step ? t.step(step, reason) : (reason ?? '');
  }
</script>

<Sheet title={t.title(environment)} size="medium" onclose={screen.goBack}>
  {#snippet badge()}<span class="tag" class:tone-accent={phase === 'running'} role="status">
      {t.phases[phase]}
    </span>{/snippet}
  <div class="card stack summary">
    <div class="row wrap">
      <p class="grow">
        <strong>{t.progress(done.length, tests.length)}</strong>
        {#if secondsLeft !== undefined}· {t.timeLeft(t.duration(secondsLeft))}{/if}
      </p>
      {#if phase === 'running'}
        <button
          class="button"
          onclick={() => {
            app.tell('stopRun', undefined);
          }}
        >
          {app.t.common.stop}
        </button>
      {:else}
        {#if app.library.repairs > 0}
          <button
            class="button"
            onclick={() => {
              screen.showRepairs();
            }}
          >
            {t.repairs.waiting(app.library.repairs)}
          </button>
        {/if}
        {#if report}
          <button
            class="button primary"
            onclick={() => {
              app.tell('openReport', { path: report });
            }}
          >
            <FileText />{app.t.chat.report}
          </button>
        {/if}
      {/if}
    </div>
    <progress value={done.length} max={tests.length} aria-label={app.t.run.progress}></progress>
    <p class="row hint">
      <span class="grow">{t.counts(counts.map(([status, count]) => [t.statuses[status], count]))}</span>
      {#if phase === 'running'}{t.usable}{/if}
    </p>
    {#if problem}<p class="problem">{problem}</p>{/if}
  </div>
  <ul class="card" aria-label={t.tests}>
    {#each rows as test (`${test.name} ${test.row}`)}
      <li>
        <button
          class="row"
          disabled={!isOver(test)}
          onclick={() => {
            screen.showResult(test.name);
          }}
        >
          <span class="status"><StatusTag status={test.status} /></span>
          <span class="grow">
            <strong>{test.title ?? test.name}{test.row ? ` · ${t.row(test.row)}` : ''}</strong>
            {#if test.title}<span class="hint name">{test.name}</span>{/if}
            {#if test.values}<span class="hint detail clip">{test.values}</span>{/if}
            <span class="hint detail" class:clip={test.status === 'running'}>{detailOf(test)}</span>
          </span>
          {#if test.seconds !== undefined}
            {#if test.status !== 'skipped'}<span class="hint">{t.duration(test.seconds)}</span>{/if}
            <ChevronRight />
          {/if}
        </button>
      </li>
    {/each}
  </ul>
</Sheet>

<style>
  .summary {
    padding: 14px 16px;
  }
  strong {
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  progress {
    width: 100%;
  }
  .problem {
    color: var(--bad);
  }
  ul {
    overflow: hidden;
  }
  li + li {
    border-top: 1px solid var(--line);
  }
  li button {
    width: 100%;
    min-height: 44px;
    padding: 8px 12px 8px 16px;
    outline-offset: -2px;
  }
  li button:hover:enabled {
    background: var(--canvas);
  }
  .status {
    flex: none;
    width: 76px;
  }
  .name {
    margin-left: 6px;
  }
  .detail {
    display: block;
    overflow-wrap: anywhere;
  }
</style>
