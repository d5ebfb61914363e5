import type { Values } from '../../shared/text';
import type { Task } from '../finder/resolution';
import type { Instruction } from '../reader/decide';

/** A line that has not been read yet, or what remains of the line in hand. */
export type AgendaItem = string | Task;

/** What is left to do of a message. */
export class Agenda {
  #items: AgendaItem[];
  #meant: string[] = [];

  constructor(items: AgendaItem[] = []) {
    this.#items = items;
  }

  get items(): readonly AgendaItem[] {
    return this.#items;
  }

  /** The variables that the line in hand wrote as `{name}`. */
  get meant(): readonly string[] {
    return this.#meant;
  }

  /** Makes `line` the one in hand, with each `{name}` read as that variable's value. */
  read(line: string, values: Values): Instruction {
    this.#meant = [];
    const withValues = line.replace(/\{(\w+)\}/g, (written, name: string) => {
      const value = Object.hasOwn(values, name) ? values[name] : undefined;
      if (value !== undefined) this.#meant.push(name);
      return value ?? written;
    });
    return { line: withValues, offset: 0 };
  }

  putFirst(...items: AgendaItem[]): void {
    this.#items = [...items, ...this.#items];
  }

  dropFirst(count = 1): void {
    this.#items = this.#items.slice(count);
  }

  /** Works until only `leaving` items are left, or one does not let the work go on. Gives that one. */
  async work(goesOn: (item: AgendaItem) => Promise<boolean>, leaving = 0): Promise<AgendaItem | undefined> {
    for (let [item] = this.#items; item !== undefined && this.#items.length > leaving; [item] = this.#items) {
      this.dropFirst();
      if (!(await goesOn(item))) return item;
    }
    return undefined;
  }
}
