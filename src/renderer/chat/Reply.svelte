<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import FileCheck from '@lucide/svelte/icons/file-check';
  import FileText from '@lucide/svelte/icons/file-text';
  import Info from '@lucide/svelte/icons/info';
  import Maximize from '@lucide/svelte/icons/maximize-2';
  import Sparkles from '@lucide/svelte/icons/sparkles';
  import type { ChatMessage } from '../../shared/state';
  import CodeBlock from '../controls/CodeBlock.svelte';
  import { app, chat, screen } from '../services';
  import Comparison from './Comparison.svelte';
  import ReplyText from './ReplyText.svelte';
  import ScriptCard from './ScriptCard.svelte';

  interface Props {
    message: ChatMessage;
    /** Nothing has been said since, so its buttons still answer it. */
    isCurrent: boolean;
  }
  const { message, isCurrent }: Props = $props();

  const icons = { done: CircleCheck, question: CircleQuestionMark, failed: CircleAlert, saved: FileCheck, info: Info };
  const t = $derived(app.t.chat);
  const {
    id,
    text,
    status = 'info',
    data,
    code,
    picture,
    mismatch,
    script,
    report,
    usedClaude,
    quickReplies = [],
  } = $derived(message);
  const answers = $derived(isCurrent ? quickReplies : []);
  const Icon = $derived(icons[status]);
</script>

<div class="reply" data-id={id} data-status={status}>
  <span class="icon {status}" role="img" aria-label={t.statuses[status]}><Icon /></span>
  <div class="stack grow">
    <ReplyText {text} {script} {answers} />
    {#if usedClaude}<span class="tag"><Sparkles />{t.usedClaude}</span>{/if}
    {#if data !== undefined}<CodeBlock text={data} label={t.data} />{/if}
    {#if code !== undefined}<CodeBlock text={code} label={app.t.steps.code} />{/if}
    {#if picture}<img src={picture} alt={t.screenshot} draggable="false" />{/if}
    {#if mismatch}
      <Comparison {mismatch} />
      {#if mismatch.expected.picture ?? mismatch.actual.picture}
        <button class="button quiet small" onclick={() => (screen.cover = { name: 'comparison', mismatch })}>
          <Maximize />{t.enlarge}
        </button>
      {/if}
    {/if}
    {#if script}<ScriptCard {script} />{/if}
    {#if report}
      <button
        class="button"
        onclick={() => {
          app.tell('openReport', { path: report });
        }}
      >
        <FileText />{t.report}
      </button>
    {/if}
    {#if answers.length > 0}
      <div class="row wrap answers" class:pinned={mismatch}>
        {#each answers as answer, index (index)}
          <button
            class="answer"
            onclick={() => {
              chat.say(answer.message);
            }}
          >
            {answer.label}
          </button>
        {/each}
      </div>
    {/if}
  </div>
</div>

<style>
  img {
    max-width: 100%;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .reply {
    display: flex;
    gap: 8px;
  }
  .icon {
    display: flex;
    padding-top: 2px;
    color: var(--muted);
  }
  .done,
  .saved {
    color: var(--good);
  }
  .question {
    color: var(--warn);
  }
  .failed {
    color: var(--bad);
  }
  .tag,
  .button {
    justify-self: start;
  }
  .answers {
    gap: 6px;
  }
  .pinned {
    position: sticky;
    bottom: 0;
    padding-block: 6px;
    background: var(--surface);
  }
  .answer {
    padding: 4px 12px;
    border: 1px solid var(--line-strong);
    border-radius: 15px;
    color: var(--accent);
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  .answer:hover {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
</style>
