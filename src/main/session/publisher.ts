import { describeStep } from '../../languages/describe';
import type { SessionView, StepView, VariableView } from '../../shared/state';
import type { Step } from '../../shared/step';
import { targetOf, valueOf, valueVariable } from '../../shared/step-parts';
import { showText } from '../../shared/text';
import type { StepList } from '../live/step-list';
import { stepOf } from '../replay/row';
import { describeRow } from '../replay/describe';
import { printStep } from '../script/step-code';
import type { Chat } from './chat/chat';
import type { Snapshot } from './options';
import type { SessionState, State } from './state';

const SHOWN_MODES = {
  idle: 'idle',
  recording: 'record',
  editing: 'record',
  helping: 'record',
  replaying: 'replay',
  signingIn: 'login',
} as const;

const stepViews = new WeakMap<Step, StepView>();

function stepView(step: Step, list: StepList): StepView {
  const view = stepViews.get(step) ?? {
    id: step.id,
    description: describeStep(step),
    code: printStep(step),
    hasTarget: targetOf(step.action) !== undefined,
    ...(step.untried && { untried: true }),
    ...(step.shared && { shared: step.shared.name }),
  };
  stepViews.set(step, view);
  const value = valueOf(step);
  if (value === undefined) return view;
  const variable = valueVariable(step);
  return {
    ...view,
    value: variable ? { text: list.variable(variable)?.sample ?? '', variable } : { text: showText(value) },
  };
}

function stepsView(now: State, { language }: Chat): StepView[] {
  if (now.mode === 'idle') return [];
  const { list } = now.test.live;
  if (now.mode !== 'replaying') return list.steps.map((step) => stepView(step, list));
  return now.replay.result.rows.map((row) => {
    const step = stepOf(row);
    const { code = '', hasTarget = false } = step ? stepView(step, list) : {};
    return { id: row.id, description: describeRow(row, language), code, hasTarget, verdict: row.verdict };
  });
}

const variablesView = (list: StepList | undefined): VariableView[] =>
  list?.variables.map((variable) => ({
    ...variable,
    secret: variable.secret ?? false,
    perRun: variable.perRun && true,
  })) ?? [];

function sessionView({ now, test }: SessionState, { activity, turns }: Chat): SessionView {
  const replay = now.mode === 'replaying' ? now.replay.result : undefined;
  return {
    mode: SHOWN_MODES[now.mode],
    url: test?.live.url,
    keepsRecord: test?.transcript.isKept ?? false,
    savesLogin: now.mode === 'signingIn' ? now.loginName : undefined,
    lesson: test?.lesson?.line,
    isHelping: now.mode === 'helping',
    capturing: test?.hand.isCapturing ?? false,
    pointing: test?.pointer.isPointing ?? false,
    busy: activity,
    canUndo: replay
      ? replay.position > 0
      : test !== undefined && (test.live.list.steps.length > 0 || test.edits.canUndo),
    canRedo: !replay && test !== undefined && (test.live.list.canRedo || test.edits.canRedo),
    replay: replay && { name: replay.name, position: replay.position },
    draft: now.mode === 'idle' ? now.draftOffer : undefined,
    form: turns.question?.form,
  };
}

/** Tells the window what changed, and builds no view whose source has stayed the same. */
export class Publisher {
  private readonly sources = new Map<keyof Snapshot, unknown[]>();

  constructor(
    private readonly chat: Chat,
    private readonly state: SessionState,
    private readonly onChange: (changed: Partial<Snapshot>) => void,
  ) {}

  snapshot(): Snapshot {
    const { chat, state } = this;
    return {
      session: sessionView(state, chat),
      messages: chat.messages.all,
      steps: stepsView(state.now, chat),
      variables: variablesView(state.test?.live.list),
    };
  }

  publish(): void {
    const { chat, state } = this;
    const session = sessionView(state, chat);
    const list = state.test?.live.list;
    const changed: Partial<Snapshot> = {};
    // A replay rewrites the list whenever its rows change.
    if (this.differs('steps', [list?.steps, list?.variables])) changed.steps = stepsView(state.now, chat);
    if (this.differs('variables', [list?.variables])) changed.variables = variablesView(list);
    if (this.differs('messages', [chat.messages.all])) changed.messages = chat.messages.all;
    if (this.differs('session', [JSON.stringify(session)])) changed.session = session;
    if (Object.keys(changed).length > 0) this.onChange(changed);
  }

  private differs(key: keyof Snapshot, sources: unknown[]): boolean {
    const earlier = this.sources.get(key);
    this.sources.set(key, sources);
    return !earlier || sources.some((source, index) => source !== earlier[index]);
  }
}
