import { describeStep } from '../../languages/describe';
import type { Language } from '../../shared/language';
import type { SessionView, StepView, VariableView } from '../../shared/state';
import type { Step } from '../../shared/step';
import { targetOf } from '../../shared/step-texts';
import { showText } from '../../shared/text';
import { printStep } from '../script/step-code';
import type { Chat } from './chat/chat';
import type { Turns } from './chat/turns';
import type { Snapshot } from './options';
import type { ActiveRecording } from './recording/active';
import type { StepList } from './recording/step-list';
import { valueOf, valueVariable } from './recording/step-value';
import { TEXTS } from '../../languages/texts';

interface Shown {
  readonly chat: Chat;
  readonly turns: Turns;
  readonly active: ActiveRecording | undefined;
  readonly activity: string | undefined;
  readonly language: Language;
  readonly draftOffer: SessionView['draft'];
}

const stepViews = new WeakMap<Step, StepView>();

function stepView(step: Step, list: StepList): StepView {
  const view = stepViews.get(step) ?? {
    id: step.id,
    description: describeStep(step),
    code: printStep(step),
    hasTarget: targetOf(step.action) !== undefined,
    ...(step.untried && { untried: true }),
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

function stepsView({ list, replay }: ActiveRecording): StepView[] {
  if (!replay) return list.steps.map((step) => stepView(step, list));
  return replay.rows().map(({ id, step, text, verdict }) => ({
    id,
    description: text,
    code: step ? stepView(step, list).code : '',
    hasTarget: step ? stepView(step, list).hasTarget : false,
    verdict,
  }));
}

const variablesView = ({ variables }: StepList): VariableView[] =>
  variables.map((variable) => ({ ...variable, secret: variable.secret ?? false }));

function sessionView({ active, turns, activity, language, draftOffer }: Shown): SessionView {
  const replay = active?.replay;
  return {
    mode: !active ? 'idle' : replay ? 'replay' : active.savesLogin === undefined ? 'record' : 'login',
    url: active?.url,
    keepsRecord: active?.keepsRecord ?? false,
    savesLogin: active?.savesLogin,
    capturing: active?.capturing ?? false,
    pointing: active?.isPointing ?? false,
    busy: turns.isBusy ? (activity ?? TEXTS[language].chat.activity.working) : undefined,
    canUndo: replay ? replay.position > 0 : (active?.list.steps.length ?? 0) > 0,
    canRedo: !replay && (active?.list.canRedo ?? false),
    replay: replay && { name: replay.name, position: replay.position },
    draft: active ? undefined : draftOffer,
    form: turns.question?.form,
  };
}

/** Tells the window what changed, and builds no view whose source has stayed the same. */
export class Publisher {
  private readonly sources = new Map<keyof Snapshot, unknown[]>();

  constructor(
    private readonly shown: Shown,
    private readonly onChange: (changed: Partial<Snapshot>) => void,
  ) {}

  snapshot(): Snapshot {
    const { active, chat } = this.shown;
    return {
      session: sessionView(this.shown),
      messages: chat.messages,
      steps: active ? stepsView(active) : [],
      variables: active ? variablesView(active.list) : [],
    };
  }

  publish(): void {
    const { active, chat } = this.shown;
    const session = sessionView(this.shown);
    const { steps, variables } = active?.list ?? {};
    const changed: Partial<Snapshot> = {};
    if (this.differs('steps', [steps, variables, active?.replayRevision]))
      changed.steps = active ? stepsView(active) : [];
    if (this.differs('variables', [variables])) changed.variables = active ? variablesView(active.list) : [];
    if (this.differs('messages', [chat.messages])) changed.messages = chat.messages;
    if (this.differs('session', [JSON.stringify(session)])) changed.session = session;
    if (Object.keys(changed).length > 0) this.onChange(changed);
  }

  private differs(key: keyof Snapshot, sources: unknown[]): boolean {
    const earlier = this.sources.get(key);
    this.sources.set(key, sources);
    return !earlier || sources.some((source, index) => source !== earlier[index]);
  }
}
