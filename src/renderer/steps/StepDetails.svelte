<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Braces from '@lucide/svelte/icons/braces';
  import Code from '@lucide/svelte/icons/code-xml';
  import Crosshair from '@lucide/svelte/icons/crosshair';
  import Lock from '@lucide/svelte/icons/lock';
  import Trash from '@lucide/svelte/icons/trash';
  import Type from '@lucide/svelte/icons/type';
  import type { StepView } from '../../shared/state';
  import CodeBlock from '../controls/CodeBlock.svelte';
  import IconButton from '../controls/IconButton.svelte';
  import InlineField from '../controls/InlineField.svelte';
  import SavedField from '../controls/SavedField.svelte';
  import { app } from '../services';
  import type { StepEditor } from '../state/step-editor.svelte';

  const {
    step,
    index,
    editor,
    codeIsShown,
  }: { step: StepView; index: number; editor: StepEditor; codeIsShown: boolean } = $props();

  const t = $derived(app.t.steps);
  const { id: stepId, value } = $derived(step);
  const variable = $derived(app.variables.find(({ name }) => name === value?.variable));
  let showCode = $derived(codeIsShown);
  let naming = $state(false);

  async function makeVariable(name: string): Promise<void> {
    naming = !(await app.ask('edit', { change: 'makeVariable', stepId, name })).ok;
  }

  const change = (change: 'makeLiteral' | 'makeSecret' | 'retarget') => (): void => {
    app.tell('edit', { change, stepId });
  };

  function reveal(element: HTMLElement): void {
    element.closest('li')?.scrollIntoView({ block: 'nearest' });
  }
</script>

<div class="stack" {@attach reveal}>
  {#if naming}
    <InlineField
      label={t.variableName}
      value=""
      onsave={(name) => void makeVariable(name)}
      oncancel={() => (naming = false)}
    />
  {:else if value && !value.variable}
    <SavedField
      label={t.value}
      value={value.text}
      onsave={(text) => {
        app.tell('edit', { change: 'value', stepId, value: text });
      }}
    />
  {/if}
  {#if value && !variable?.secret}
    <div class="row wrap buttons">
      <button class="button small" onclick={value.variable ? change('makeLiteral') : () => (naming = true)}>
        {#if value.variable}<Type />{t.makeLiteral}{:else}<Braces />{t.makeVariable}{/if}
      </button>
      {#if !variable?.perRun}<button class="button small" onclick={change('makeSecret')}>
          <Lock />{t.makeSecret}
        </button>{/if}
    </div>
  {/if}
  <div class="row buttons">
    <button class="button small" aria-pressed={showCode} onclick={() => (showCode = !showCode)}>
      <Code />{t.code}
    </button>
    <span class="grow"></span>
    {#if step.hasTarget}<IconButton small icon={Crosshair} label={t.retarget} onclick={change('retarget')} />{/if}
    <IconButton
      small
      icon={ArrowUp}
      label={t.moveUp}
      disabled={index === 0}
      onclick={() => void editor.move(stepId, index - 1)}
    />
    <IconButton
      small
      icon={ArrowDown}
      label={t.moveDown}
      disabled={index === app.steps.length - 1}
      onclick={() => void editor.move(stepId, index + 1)}
    />
    <IconButton small icon={Trash} label={t.delete} onclick={() => void editor.remove(index)} />
  </div>
  {#if showCode}<div {@attach reveal}><CodeBlock text={step.code} label={t.code} /></div>{/if}
</div>

<style>
  .buttons {
    gap: 4px;
  }
</style>
