import type { PageSummary } from '../../../injected/outcome/summary';
import type { Notice } from '../../../runtime';
import { MOST_CHANGED_LINES, type Outcome } from '../../../shared/outcome';
import { patiently } from '../patience';
import type { StageWatcher } from './stage-watcher';

const MOST_NOTICES = 10;
/** A picture takes some tens of milliseconds, and far longer on a busy computer. After this it is left out. */
const PICTURE_MS = 4000;

export interface Reading {
  /** A notice that an outcome has had is left out. */
  onlyNew: boolean;
  /** `fresh` takes a new one though the page seems as it was. `asked` does so even where nobody watches. */
  picture?: 'fresh' | 'asked';
  /** Gets the picture, which the outcome then neither waits for nor has. */
  onPicture?: (picture: Promise<string | undefined>) => void;
}

/** Turns what was seen into an outcome, and keeps passwords out of it. */
export class OutcomeReader {
  private readonly passwords = new Set<string>();
  private readonly reported = new WeakSet<Notice>();
  /** The page's lines of text before the latest step, and at the latest summary. */
  private lines: { before?: string[]; latest?: string[] } = {};
  private latestPicture: { state: string; picture: string } | undefined;

  constructor(
    private readonly watcher: StageWatcher,
    private readonly isUnattended: boolean,
  ) {}

  isPassword(value: string): boolean {
    return this.passwords.has(value);
  }

  notePassword(value: string): void {
    if (value !== '') this.passwords.add(value);
  }

  /** `summaries` starts with that of the main frame. */
  async outcome(summaries: PageSummary[], { onlyNew, picture: wanted, onPicture }: Reading): Promise<Outcome> {
    const { page, dialogs } = this.watcher;
    for (const password of summaries.flatMap((summary) => summary.passwords)) this.notePassword(password);
    const taking = this.isUnattended && wanted !== 'asked' ? undefined : this.picture(summaries, wanted !== undefined);
    if (taking) onPicture?.(taking);
    const picture = onPicture ? undefined : await taking;

    const seen = [...(await this.watcher.notices).values()].filter((notice) => !onlyNew || !this.reported.has(notice));
    for (const notice of seen) this.reported.add(notice);
    const boxes = dialogs.answered.map(({ message }) => ({ text: message.slice(0, 500), isError: false }));
    const text = summaries[0] && this.changedText(summaries[0].lines, onlyNew);
    return {
      url: this.withoutPasswords(page.url()),
      title: summaries[0]?.title ?? '',
      headings: summaries.flatMap((summary) => summary.headings),
      dialogs: summaries.flatMap((summary) => summary.dialogs),
      notices: distinct([...boxes, ...seen]).slice(0, MOST_NOTICES),
      fields: summaries.flatMap((summary) => summary.fields),
      lists: summaries.flatMap((summary) => summary.lists),
      ...(text && { text }),
      ...(picture !== undefined && { picture }),
    };
  }

  /** A check or an extraction that finds the page as it was shares the picture of the step before. */
  private async picture(summaries: PageSummary[], freshPicture: boolean): Promise<string | undefined> {
    const { page, stage } = this.watcher;
    if (summaries.length === 0 || summaries.some(({ typed }) => typed.some((value) => this.isPassword(value))))
      return undefined;
    const state = page.url() + JSON.stringify(summaries);
    if (!freshPicture && this.latestPicture?.state === state) return this.latestPicture.picture;
    const picture = await patiently(stage.picture(page), PICTURE_MS);
    this.latestPicture = picture === undefined ? undefined : { state, picture };
    return picture;
  }

  private changedText(latest: string[], endsStep: boolean): Outcome['text'] {
    const before = endsStep ? this.lines.latest : this.lines.before;
    this.lines = { before, latest };
    if (!before) return undefined;
    const passwords = [...this.passwords];
    const only = (lines: string[], others: Set<string>): string[] =>
      lines
        .filter((line) => !others.has(line) && !passwords.some((password) => line.includes(password)))
        .slice(0, MOST_CHANGED_LINES);
    const [came, went] = [only(latest, new Set(before)), only(before, new Set(latest))];
    return came.length + went.length > 0 ? { came, went } : undefined;
  }

  /** A form without a method sends its password in the address. */
  private withoutPasswords(url: string): string {
    return url.replace(/(?<=[?&][^=&#]*=)[^&#]+/g, (value) =>
      this.isPassword(new URLSearchParams(`v=${value}`).get('v') ?? '') ? '***' : value,
    );
  }
}

/** A notice and a part of it may both have been reported. The longer one stays, and is an error if either is. */
function distinct(notices: Notice[]): Notice[] {
  const texts = [...new Set(notices.map(({ text }) => text))].filter(Boolean);
  return texts
    .filter((text) => !texts.some((longer) => longer !== text && longer.includes(text)))
    .map((text) => ({ text, isError: notices.some((notice) => notice.isError && text.includes(notice.text)) }));
}
