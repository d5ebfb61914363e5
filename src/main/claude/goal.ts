import type { ElementHandle } from 'playwright-core';
import { TEXTS, type Texts } from '../../languages/texts';
import type { Action } from '../../shared/action';
import type { Language } from '../../shared/language';
import { MASK } from '../../shared/mask';
import type { DirectOrder, DirectVerb, PageOutline } from '../finder/resolution';
import { asData, ask } from './ask';
import { Guards } from './guards';
import { cappedOutline, type OutlineItem } from './outline';
import type { ClaudeSettings } from './settings';
import { STEP_INSTRUCTIONS, stepAnswerSchema, type StepAnswer } from './step-answer';

const MOST_STEPS = 8;
const MOST_RECENT = 5;
/** "Next page" may well be wanted twice. A third time in a row is a loop. */
const MOST_REPEATS = 2;
const LONGEST_REASON = 200;
const NEEDS_VALUE = new Set<DirectVerb>(['fill', 'select', 'checkText']);
const KEYS =
  /^((Control|ControlOrMeta|Meta|Alt|Shift)\+)*([A-Za-z0-9]|F\d\d?|Enter|Tab|Escape|Space|Backspace|Delete|Home|End|Page(Up|Down)|Arrow(Up|Down|Left|Right))$/;

export interface GoalContext {
  language: Language;
  /** Masked in everything that is sent. */
  secrets: string[];
  /** The descriptions of the steps recorded so far. */
  recent: string[];
}

interface Proposed {
  /** Claude holds the message fulfilled after this step. */
  last: boolean;
  /** Set when the tester must agree before the step is taken. */
  question?: string;
}

export type Proposal =
  | ({ kind: 'order'; order: DirectOrder } & Proposed)
  | ({ kind: 'action'; action: Action } & Proposed)
  | { kind: 'done' }
  | { kind: 'cannot' | 'failed'; text: string };

/** One message of the tester's, worked off a step at a time. */
export class Goal {
  readonly #settings: ClaudeSettings;
  readonly #message: string;
  readonly #context: GoalContext;
  readonly #texts: Texts['claude'];
  readonly #guards: Guards;
  readonly #taken: { verb: string; element?: string; context?: string; value: string | null }[] = [];
  /** Where the form of the field filled last is sent, which is where Enter leads. */
  #formAddress?: string;

  constructor(settings: ClaudeSettings, message: string, context: GoalContext) {
    this.#settings = settings;
    this.#message = message;
    this.#context = context;
    this.#texts = TEXTS[context.language].claude;
    this.#guards = new Guards(message, this.#texts);
  }

  /** The next step on the page as it is now. Call it again only when that step has been taken. */
  async next(outline: PageOutline, signal: AbortSignal): Promise<Proposal> {
    const { language, secrets, recent } = this.#context;
    const page = cappedOutline(outline, this.#message, secrets);
    const data = { message: this.#message, language, recent: recent.slice(-MOST_RECENT), taken: this.#taken, page };
    const prompt = { system: STEP_INSTRUCTIONS, content: asData(data, secrets), schema: stepAnswerSchema };
    const answer = await ask(this.#settings, { ...prompt, effort: 'medium' }, signal);
    if ('failure' in answer) return { kind: 'failed', text: this.#texts.failures[answer.failure] };

    const { verb, ref } = answer.value;
    const value = this.#unmasked(answer.value.value);
    if (verb === 'done' && this.#taken.length > 0) return { kind: 'done' };
    if (verb === 'done' || verb === 'cannot') {
      return { kind: 'cannot', text: this.#texts.cannot((value ?? '').replace(/\s+/g, ' ').slice(0, LONGEST_REASON)) };
    }
    if (this.#taken.length === MOST_STEPS) return { kind: 'cannot', text: this.#texts.tooManySteps(MOST_STEPS) };

    const item = page.items.find((candidate) => candidate.ref === ref);
    const step = { verb, element: item?.name, context: item?.context, value };
    const repeats = this.#taken.slice(-MOST_REPEATS).filter((taken) => JSON.stringify(taken) === JSON.stringify(step));
    if (repeats.length === MOST_REPEATS) return { kind: 'cannot', text: this.#texts.repeating };
    this.#taken.push(step);
    const proposal = await this.#propose({ ...answer.value, verb, value }, item, outline);
    return proposal ?? { kind: 'failed', text: this.#texts.failures.badAnswer };
  }

  /** Claude sees a secret of the message as a mask, and copies that as the value to type. */
  #unmasked(value: string | null): string | null {
    const [secret, another] = this.#context.secrets.filter((one) => this.#message.includes(one));
    return value === MASK && secret && !another ? secret : value;
  }

  /** Nothing for an answer that is well formed but makes no sense. */
  async #propose(
    { verb, value, last }: StepAnswer & { verb: DirectVerb | 'goto' | 'back' | 'press' },
    item: OutlineItem | undefined,
    outline: PageOutline,
  ): Promise<Proposal | undefined> {
    if (verb === 'back') return { kind: 'action', action: { type: 'back' }, last };
    if (verb === 'press') {
      if (!value || !KEYS.test(value)) return undefined;
      // A test runs on other systems too, and Control+a selects nothing on macOS.
      const keys = [...new Set(value.split('+').map((key) => key.replace(/^(Control|Meta)$/, 'ControlOrMeta')))].join(
        '+',
      );
      const question = this.#guards.keys(keys, this.#formAddress, outline.url);
      return { kind: 'action', action: { type: 'press', keys }, last, question };
    }
    if (verb === 'goto') {
      const url = value && URL.canParse(value, outline.url) ? new URL(value, outline.url) : undefined;
      if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) return undefined;
      return {
        kind: 'action',
        action: { type: 'goto', url: url.href },
        last,
        question: this.#guards.address(url.href, outline.url),
      };
    }
    const element = item && (await outline.element(item.ref));
    if (!item || !element || (NEEDS_VALUE.has(verb) && !value)) return undefined;
    const { click: destination, form } = await destinationsOf(element);
    if (verb === 'fill') this.#formAddress = form;
    const order = { verb, element, ...(value && { value }) };
    return { kind: 'order', order, last, question: this.#guards.element({ ...order, item, destination }, outline.url) };
  }
}

function destinationsOf(element: ElementHandle<Element>): Promise<{ click?: string; form?: string }> {
  return element
    .evaluate((node) => {
      const absolute = (url?: string | null): string | undefined => (url ? new URL(url, node.baseURI).href : undefined);
      const control = node.closest<HTMLInputElement>('button, input');
      const form = absolute(
        control?.getAttribute('formaction') ?? (control?.form ?? node.closest('form'))?.getAttribute('action'),
      );
      const submits = control?.type === 'submit' || control?.type === 'image';
      return {
        click: absolute(node.closest('a[href], area[href]')?.getAttribute('href')) ?? (submits ? form : undefined),
        form,
      };
    })
    .catch(() => ({}));
}
