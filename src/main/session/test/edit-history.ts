import type { StepList } from '../../live/step-list';

/** The step or the variable that an edit was made to. */
export type Edited = { stepId: string } | { name: string };

interface Moment extends Pick<StepList, 'steps' | 'variables'> {
  goBack: () => void;
}

interface Change {
  edited: Edited;
  /** Missing when a secret was made or changed: what came before may hold it in the clear. */
  before?: Moment;
  after: Moment;
}

/** The edits of a step list, which can be taken back for as long as nothing else has changed it. */
export class EditHistory {
  #made: Change[] = [];
  #undone: Change[] = [];

  constructor(private readonly list: StepList) {}

  get canUndo(): boolean {
    return this.#isAt(this.#made.at(-1)?.after);
  }

  get canRedo(): boolean {
    return this.#isAt(this.#undone.at(-1)?.before);
  }

  async track<Result>(edited: Edited, edit: () => Promise<Result> | Result): Promise<Result> {
    const { secrets } = this.list;
    const [before, secretChanges, follows] = [this.#now(), secrets.changes, this.canUndo];
    const result = await edit();
    const isOfSecret = secrets.changes !== secretChanges;
    if (!isOfSecret && this.#isAt(before)) return result;
    if (isOfSecret || !follows) this.#made = [];
    this.#made.push({ edited, before: isOfSecret ? undefined : before, after: this.#now() });
    this.#undone = [];
    return result;
  }

  /** Nothing unless an edit was the last change. One of a secret stays, and is passed over from then on. */
  undo(): Edited | 'secret' | undefined {
    const change = this.canUndo ? this.#made.pop() : undefined;
    if (!change?.before) return change && 'secret';
    change.before.goBack();
    this.#undone.push(change);
    return change.edited;
  }

  redo(): Edited | undefined {
    const change = this.canRedo ? this.#undone.pop() : undefined;
    if (!change) return undefined;
    change.after.goBack();
    this.#made.push(change);
    return change.edited;
  }

  #now(): Moment {
    const { list } = this;
    return { steps: list.steps, variables: list.variables, goBack: list.checkpoint() };
  }

  #isAt(moment: Moment | undefined): boolean {
    return moment?.steps === this.list.steps && moment.variables === this.list.variables;
  }
}
