import { setImmediate as nextTurn } from 'node:timers/promises';
import { TEXTS } from '../../languages/texts';
import type { Device } from '../../shared/device';
import type { Language } from '../../shared/language';
import { MASK } from '../../shared/mask';
import type { Outcome } from '../../shared/outcome';
import type { Access, Recording } from '../../shared/recording';
import type { Step } from '../../shared/step';
import { variablesIn } from '../../shared/step-parts';
import type { Values } from '../../shared/text';
import { applyStorage } from '../page/login/storage';
import { freeName } from '../parsing/names';
import type { BrowserStorage, Credentials, OpenStage, StageQuestions, StageSetup } from '../page/stage';
import type { Agenda } from './agenda';
import { Site } from './site';
import { StepList } from './step-list';
import type { Tester } from './tester';
import { concealOutcome } from './variables/conceal';
import { keepRemembered, renewMadeUp } from './variables/per-run';

export type TestStart = Pick<Recording, 'url'> & Partial<Recording>;

export interface Browsing {
  openStage: OpenStage;
  readLogin: (name: string) => Promise<BrowserStorage>;
}

interface Performing {
  signal: AbortSignal;
  /** In place of the list's own. */
  values?: Values;
  agenda?: Agenda;
  /** Waits longer before giving up. A step that is repeated comes sooner than the tester did. */
  patient?: boolean;
  /** The step comes without its picture, which joins it in the list a moment later. This is called then. */
  onPictured?: () => unknown;
}

/** A test with a browser to perform it in. Every step goes through here, whether it is being recorded or replayed. */
export class LiveTest {
  readonly url: string;
  readonly device: Device | undefined;
  readonly list: StepList;
  /** What the test keeps of the case that it was made from. */
  readonly #origin: Pick<Recording, 'testCase' | 'dataRows'>;
  #access: Access;
  #opening: Outcome | undefined;
  #site: Site | undefined;
  #seen: Outcome | undefined;
  #picturing: Promise<unknown> | undefined;

  constructor(
    { url, steps, variables, access = {}, device, opening, testCase, dataRows }: TestStart,
    private readonly browsing: Browsing,
    private readonly tester: Tester,
  ) {
    this.url = url;
    this.device = device;
    this.list = new StepList(steps, variables);
    this.#origin = { ...(testCase && { testCase }), ...(dataRows && { dataRows }) };
    this.#access = access;
    this.#opening = opening;
  }

  get language(): Language {
    return this.tester.language();
  }

  get access(): Access {
    return this.#access;
  }

  /** What the page showed before the first step. */
  get opening(): Outcome | undefined {
    return this.#opening;
  }

  /** What the page showed last. Missing until it has loaded. */
  get seen(): Outcome | undefined {
    return this.#seen;
  }

  get site(): Site | undefined {
    return this.#site;
  }

  /** For work that cannot do without the page. */
  get openSite(): Site {
    if (!this.#site) throw new Error('The page is not open.');
    return this.#site;
  }

  /** Where the page was last seen. */
  get lastUrl(): string {
    const url = this.#seen?.url ?? this.list.steps.findLast(({ outcome }) => outcome)?.outcome?.url;
    return url && /^https?:/.test(url) && !url.includes(MASK) ? url : this.url;
  }

  /** Resolves when the last step has its picture. Until then, nothing may change the page or save the steps. */
  async pictured(): Promise<void> {
    await this.#picturing;
  }

  /** What a script would be made from now. */
  recording(): Recording {
    const { url, access, device, opening } = this;
    const { steps } = this.list;
    const read = new Set([access.basicAuth?.passwordVariable, ...steps.flatMap((step) => [...variablesIn(step)])]);
    const variables = this.list.variables.filter(({ name }) => read.has(name));
    return {
      url,
      steps,
      variables,
      opening,
      ...this.#origin,
      ...(device && { device }),
      ...(Object.keys(access).length > 0 && { access }),
    };
  }

  /**
   * Opens the test's first page or its last one, in a profile with no history. `lastInPlace` keeps the profile. Throws
   * a `StepFailure` when the page does not load.
   */
  async open(where: 'first' | 'last' | 'lastInPlace', signal: AbortSignal): Promise<Outcome> {
    const url = where === 'first' ? this.url : this.lastUrl;
    if (where === 'first') renewMadeUp(this.list, this.device?.timeZone);
    const { capture, driver } = where === 'lastInPlace' ? this.openSite : await this.#freshSite();
    const seen = await this.#see(await capture.ignoring(() => driver.open(url, signal)));
    if (where === 'first' || this.list.steps.length === 0) this.#opening = seen;
    if (this.list.steps.length > 0) this.list.notePageMoved();
    if (!this.tester.isAway) this.openSite.warmUp();
    return seen;
  }

  /** Gives the step as it really ran, or throws a `StepFailure`. It records nothing. */
  async perform(step: Step, performing: Performing): Promise<Step> {
    const { signal, values = this.list.values, agenda, patient, onPictured } = performing;
    await this.pictured();
    let picture: Promise<string | undefined> | undefined;
    const { driver, capture, overlay } = this.openSite;
    const { answerDialog, onPerforming, isAway } = this.tester;
    onPerforming?.(step);
    const performed = await capture.ignoring(() =>
      driver.perform(step, {
        values,
        patient,
        signal,
        answerDialog: answerDialog && ((dialog) => answerDialog(dialog, agenda)),
        onActing: isAway ? undefined : (element) => void overlay.flash(element),
        onPicture: onPictured && ((taking) => void (picture = taking)),
      }),
    );
    const outcome = await this.#see(performed.outcome);
    keepRemembered(this.list, { ...performed, outcome });
    if (picture)
      this.#picturing = this.#addPicture(step.id, outcome, picture)
        .then(onPictured)
        .catch(() => undefined);
    return { ...performed, outcome };
  }

  /** Completes a step that the tester has just done by hand. */
  async observe(step: Step): Promise<Step> {
    const observed = await this.openSite.driver.observe(step, this.list.values);
    // Only a later check needs it, so the tester's next gesture does not wait.
    void this.openSite.finder.look(step).catch(() => undefined);
    return { ...observed, outcome: await this.#see(observed.outcome) };
  }

  /** What the page shows now, with the notices since the last action began. */
  async outcome(picture?: 'asked'): Promise<Outcome> {
    return this.#conceal(await this.openSite.driver.outcome(picture));
  }

  async close(): Promise<void> {
    const site = this.#site;
    this.#site = undefined;
    await site?.close();
  }

  async #addPicture(id: string, outcome: Outcome, taking: Promise<string | undefined>): Promise<void> {
    // A picture that was had at once must still come after the step has joined the list.
    const [taken] = await Promise.all([taking, nextTurn()]);
    const { picture } = await this.#conceal({ ...outcome, picture: taken });
    const pictured = (step: Step): Step =>
      step.id === id && step.outcome ? { ...step, outcome: { ...step.outcome, picture } } : step;
    if (picture) this.list.rewrite((steps) => steps.map(pictured));
  }

  async #see(outcome: Outcome): Promise<Outcome> {
    return (this.#seen = await this.#conceal(outcome));
  }

  #conceal(outcome: Outcome): Promise<Outcome> {
    return concealOutcome(outcome, this.list.secrets, this.openSite.driver.page, this.tester.tokens);
  }

  async #freshSite(): Promise<Site> {
    const { openStage, readLogin } = this.browsing;
    const login = this.#access.login === undefined ? undefined : await readLogin(this.#access.login);
    await this.close();
    const site = (this.#site = new Site(await openStage(this.#questions(), this.#setup()), this.tester));
    if (login) await applyStorage(site.stage, login);
    await this.tester.onFreshSite?.();
    return site;
  }

  #setup(): StageSetup {
    const { basicAuth, trustedOrigins = [] } = this.#access;
    const password = basicAuth && this.list.secrets.get(basicAuth.passwordVariable);
    const credentials = password ? { origin: basicAuth.origin, username: basicAuth.username, password } : undefined;
    return { device: this.device, trustsCertificate: trustedOrigins.length > 0, credentials };
  }

  /** The questions of one profile. The password that the test holds is tried without asking, but only once. */
  #questions(): StageQuestions {
    let hasTried = false;
    return {
      trustCertificate: async (origin) => {
        if (this.#access.trustedOrigins?.includes(origin)) return true;
        if (!(await this.tester.trustCertificate?.(origin))) return false;
        this.#access = { ...this.#access, trustedOrigins: [...(this.#access.trustedOrigins ?? []), origin] };
        return true;
      },
      credentialsFor: async (origin) => {
        const known = this.#access.basicAuth?.origin === origin ? this.#access.basicAuth : undefined;
        const password = known && !hasTried ? this.list.secrets.get(known.passwordVariable) : undefined;
        hasTried = true;
        return known && password !== undefined
          ? { username: known.username, password }
          : this.#askCredentials(origin, known);
      },
    };
  }

  async #askCredentials(origin: string, known: Access['basicAuth']): Promise<Credentials | undefined> {
    const name = known?.passwordVariable ?? freeName('sitePassword', this.list.variableNames);
    const given = await this.tester.giveCredentials?.({ origin, variable: name, refused: known?.username });
    if (!given) return undefined;
    this.list.secrets.set(name, given.password);
    this.list.setVariable({ name, description: TEXTS[this.language].chat.access.passwordFor(origin), secret: true });
    this.#access = { ...this.#access, basicAuth: { origin, username: given.username, passwordVariable: name } };
    return given;
  }
}
