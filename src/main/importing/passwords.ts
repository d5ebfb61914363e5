import { MASK, maskSecrets } from '../../shared/mask';
import type { TestCase } from '../../shared/test-case';
import { variableName } from '../parsing/names';
import { accountIn, accountOfData, isCalledWrong, isPasswordKey, passwordsIn, type Account } from './accounts';
import { entriesIn } from './test-data';

const mostFrequent = (counts: Map<string, number> | undefined): string | undefined =>
  [...(counts ?? [])].reduce<[string, number] | undefined>(
    (best, one) => (best && best[1] >= one[1] ? best : one),
    undefined,
  )?.[0];

const count = (counts: Map<string, number>, key: string): Map<string, number> =>
  counts.set(key, (counts.get(key) ?? 0) + 1);

/** The passwords of a file. Each has one name in all its tests, and its value stays in memory. */
export class Passwords {
  /** How often each is given. */
  readonly #found = new Map<string, number>();
  readonly #byUser = new Map<string, Map<string, number>>();
  readonly #byName = new Map<string, string>();

  /** `known` gives what a name stands for already, in other tests of the site. */
  constructor(private readonly known: (name: string) => string | undefined) {}

  get values(): string[] {
    return [...this.#found.keys()];
  }

  get named(): [name: string, value: string][] {
    return [...this.#byName];
  }

  /** The account of a file that has only one. */
  get onlyUser(): string | undefined {
    return this.#byUser.size === 1 ? [...this.#byUser.keys()][0] : undefined;
  }

  find({ before, steps, data, examples = [] }: TestCase): void {
    const lines = [...before, ...steps.flatMap(({ text, expected }) => [text, expected ?? ''])];
    const entries = [data, ...steps.map((step) => step.data)].flatMap(entriesIn);
    const cells = examples.flatMap(Object.entries<string>).map(([key, value]) => ({ key, value }));
    const fromData = accountOfData(entries);
    const signsIn = lines.some((line) => accountIn(line) ?? isPasswordKey(line));
    const given = [...entries, ...cells].filter(({ key, value }) => isPasswordKey(key) && !isCalledWrong(value, key));
    const values = [...lines.flatMap(passwordsIn), ...given.map(({ value }) => value)];
    if (signsIn && fromData.password && !isCalledWrong(fromData.password, '')) values.push(fromData.password);
    for (const value of new Set(values)) if (value !== '') count(this.#found, value);
    // A step may try an account that is meant to fail. A precondition does not.
    for (const { user, password } of before.flatMap((line): Account[] => [accountIn(line) ?? {}]))
      if (user && password)
        this.#byUser.set(user, count(this.#byUser.get(user) ?? new Map<string, number>(), password));
  }

  has(value: string): boolean {
    return this.#found.has(value);
  }

  of(user: string): string | undefined {
    return mostFrequent(this.#byUser.get(user));
  }

  valueOf(name: string): string | undefined {
    return this.#byName.get(name);
  }

  /** The commonest is `password`, and another is called after its account. */
  nameOf(value: string): string {
    const own = this.named.find(([, other]) => other === value)?.[0];
    if (own !== undefined) return own;
    if (!this.has(value)) count(this.#found, value);
    const user = [...this.#byUser.keys()].find((one) => this.of(one) === value && !one.includes(value));
    const isFree = (name: string): boolean => (this.#byName.get(name) ?? this.known(name) ?? value) === value;
    const wanted = [
      ...(mostFrequent(this.#found) === value ? ['password'] : []),
      ...(user === undefined ? [] : [variableName(`${user.replace(/@.*/, '')} password`, 'user')]),
    ];
    let name = wanted.find((one) => isFree(one) && (one !== 'password' || one === wanted[0]));
    for (let number = 2; name === undefined; number++) if (isFree(`password${number}`)) name = `password${number}`;
    this.#byName.set(name, value);
    return name;
  }

  /** Takes over the names that an earlier import gave. False if one of them now stands for something else. */
  learn(secrets: Map<string, string>): boolean {
    if ([...secrets].some(([name, value]) => (this.#byName.get(name) ?? value) !== value)) return false;
    for (const [name, value] of secrets) {
      this.#byName.set(name, value);
      if (!this.has(value)) count(this.#found, value);
    }
    return true;
  }

  readonly hide = (text: string): string => maskSecrets(text, this.#heldBy(text));

  /** The same, with the name of each password after its mask. */
  withGaps(text: string): string {
    // The names go in last, since one may hold a password, as "adminPassword" does.
    const held = this.#heldBy(text).sort((a, b) => b.length - a.length);
    const marked = held.reduce(
      (hidden, value, at) => maskSecrets(hidden, [value]).replaceAll(MASK, String.fromCodePoint(0xf0000 + at)),
      text.replaceAll(MASK, String.fromCodePoint(0xf0000 + held.length)),
    );
    return marked.replace(/[\u{f0000}-\u{ffffd}]/gu, (mark) => {
      const name = this.named.find(([, value]) => value === held[(mark.codePointAt(0) ?? 0) - 0xf0000])?.[0];
      return name === undefined ? MASK : `${MASK}{${name}}`;
    });
  }

  #heldBy(text: string): string[] {
    const mayBeEncoded = /[%+\\]/.test(text);
    return this.values.filter((value) => text.includes(value) || (mayBeEncoded && /\W/.test(value)));
  }
}
