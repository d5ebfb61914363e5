import type { Task } from '../finder/resolution';
import { tokensOf } from '../parsing/tokens';
import type { Instruction } from '../reader/decide';
import type { Sample } from './variables/follow';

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
  read(line: string, samples: Sample[]): Instruction {
    this.#meant = [];
    return this.readOn({ line, offset: 0 }, samples);
  }

  /** The rest of the line in hand may name a value that its start has only just remembered. */
  readOn({ line, offset }: Instruction, samples: Sample[]): Instruction {
    const rest = line.slice(offset);
    const tokens = tokensOf(rest);
    const withValues = rest.replace(/\{(\w+)\}/g, (written, name: string, at: number) => {
      const sample = samples.find((one) => one.name === name);
      if (!sample) return written;
      this.#meant.push(name);
      if (/:\/\/\S*[/=]$/.test(rest.slice(0, at)) && sample.perRun) return encodeURIComponent(sample.value);
      // Whatever a page showed must not be read as words of the instruction.
      const isAlone =
        tokens.some(({ start, kind }) => start === at && kind === 'sign') &&
        !/[\w/=@.-]/.test(rest.charAt(at - 1)) &&
        !/^(?:[\w/@-]|\.\w)/.test(rest.slice(at + written.length));
      const [open = '', close = ''] =
        ['“”', '「」', '``'].find((marks) => ![...marks].some((mark) => sample.value.includes(mark))) ?? '';
      return sample.perRun && isAlone ? open + sample.value + close : sample.value;
    });
    return { line: line.slice(0, offset) + withValues, offset };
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
