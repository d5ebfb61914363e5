<script lang="ts">
  import Circle from '@lucide/svelte/icons/circle-dashed';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleStop from '@lucide/svelte/icons/circle-stop';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import type { RequestOf } from '../../shared/ipc';
  import type { ScriptRunView } from '../../shared/state';
  import { borrowFocus } from '../controls/attachments';
  import CodeBlock from '../controls/CodeBlock.svelte';
  import Sheet from '../controls/Sheet.svelte';
  import ValuesForm from '../controls/ValuesForm.svelte';
  import { app, screen } from '../services';

  const { run }: { run: ScriptRunView } = $props();

  const icons = { form: Circle, running: LoaderCircle, passed: CircleCheck, failed: CircleX, stopped: CircleStop };
  const tones = { form: '', running: 'tone-accent', passed: 'tone-good', failed: 'tone-bad', stopped: 'tone-warn' };
  const t = $derived(app.t.run);
  const { name, phase, form, steps, started, output, picture, details } = $derived(run);

  /** The step that started last shares the fate of the whole run. */
  function phaseOf(number: number): ScriptRunView['phase'] {
    if (phase === 'passed' || number < started) return 'passed';
    return number === started ? phase : 'form';
  }

  function close(): void {
    app.tell('closeScript', undefined);
  }

  function answer(given: RequestOf<'startScript'>): void {
    if (given.values) app.tell('startScript', given);
    else close();
  }

  function act(): void {
    if (phase === 'running') app.tell('stopScript', undefined);
    else screen.checkScript(name);
  }
</script>

<Sheet title={t.title(name)} onclose={close}>
  {#snippet badge()}<span class="tag {tones[phase]}" role="status">{t.phases[phase]}</span>{/snippet}
  {#if phase === 'form'}
    <div class="card stack">
      <p class="warning">{t.warning}</p>
      {#if output}<p class="problem" role="alert">{output}</p>{/if}
      {#key name}
        <ValuesForm
          form={form ?? { title: name, fields: [], canRemember: false }}
          submitLabel={t.start}
          onanswer={answer}
        />
      {/key}
    </div>
  {:else}
    {#if output}
      <div class="card stack">
        {#if phase === 'passed'}
          <h3>{t.result}</h3>
          <CodeBlock text={output} label={t.result} />
        {:else}
          <h3>{t.problem}</h3>
          <p class="problem">{output}</p>
          {#if picture}<img src={picture} alt={app.t.chat.screenshot} draggable="false" />{/if}
          {#if details}
            <details><summary class="hint">{t.details}</summary><CodeBlock text={details} label={t.details} /></details>
          {/if}
        {/if}
      </div>
    {/if}
    <div class="row">
      <button class="button" onclick={act} {@attach borrowFocus}>
        {phase === 'running' ? app.t.common.stop : t.again}
      </button>
      {#if phase === 'running'}<span class="hint">{started} / {steps.length}</span>{/if}
    </div>
  {/if}
  {#if steps.length > 0}
    <ol class="card stack" aria-label={t.progress}>
      {#each steps as description, index (index)}
        {@const state = phaseOf(index + 1)}
        {@const Icon = icons[state]}
        <li>
          <span class="icon {state}" role="img" aria-label={t.phases[state]}>
            <Icon class={state === 'running' ? 'spin' : ''} />
          </span>
          <span class="number">{index + 1}</span>
          <span class="grow">{description}</span>
        </li>
      {/each}
    </ol>
  {/if}
</Sheet>

<style>
  .card {
    padding: 16px;
  }
  .problem {
    color: var(--bad);
    overflow-wrap: anywhere;
  }
  img {
    width: 100%;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .warning {
    margin-bottom: 4px;
    color: var(--muted);
  }
  li {
    display: flex;
    gap: 8px;
    overflow-wrap: anywhere;
  }
  .number {
    min-width: 18px;
    color: var(--muted);
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  .icon {
    display: flex;
    padding-top: 2px;
    color: var(--muted);
  }
  .running {
    color: var(--accent);
  }
  .passed {
    color: var(--good);
  }
  .failed {
    color: var(--bad);
  }
  .stopped {
    color: var(--warn);
  }
</style>
