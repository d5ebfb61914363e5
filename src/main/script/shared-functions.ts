// A shared step is printed once, as a function inside the test, and called wherever the test uses it.
import type { Recording } from '../../shared/recording';
import { usesIn, withGiven, type Given, type Use } from '../../shared/shared-step';
import type { Step } from '../../shared/step';
import { mapTexts } from '../../shared/step-parts';
import { partsOf, type Text, type TextPart } from '../../shared/text';
import { englishWords, freeName } from '../parsing/names';
import { printedSteps } from './outline';
import { indent } from './print-code';
import { commentText, propertyKey, quote } from './quote';
import type { StepLayout } from './step-code';

const MOST_NAME_WORDS = 5;

interface Style {
  layout: (step: Step) => StepLayout;
  /** The line that opens a step, given the source of its number and of its description. */
  opening: (number: string, description: string) => string;
  isNumbered: boolean;
}

/** The steps of a use as the function has them, and what the call must pass for them to do the same. */
function generalised(steps: Step[], { given }: Use): { steps: Step[]; passed: Given } {
  const passed: Given = {};
  const renamed: Given = {};
  const nameFor = (wanted: string, value: Text): TextPart => {
    const known = Object.keys(passed).find((name) => quote(passed[name] ?? '') === quote(value));
    const variable = known ?? freeName(wanted, Object.keys(passed));
    passed[variable] = value;
    return { variable };
  };
  const isParameter = (part?: TextPart): part is Exclude<TextPart, string> => typeof part === 'object' && !part.perRun;
  for (const [name, value] of Object.entries(given)) {
    const [part, ...others] = partsOf(value);
    if (isParameter(part) && others.length === 0) renamed[part.variable] = [nameFor(name, value)];
  }
  const own = steps.map(({ shared, ...step }) => {
    mapTexts(step, (text) => {
      for (const part of partsOf(text).filter(isParameter)) renamed[part.variable] ??= [nameFor(part.variable, [part])];
      return text;
    });
    return Object.entries(shared?.given ?? {}).reduce(
      (general, [name, value]) =>
        typeof value === 'string' && value !== ''
          ? mapTexts(general, (text, kind) =>
              kind !== 'url' && typeof text === 'string' && text.includes(value)
                ? text
                    .split(value)
                    .flatMap((piece, at) => (at === 0 ? [piece] : [nameFor(name, value), piece]))
                    .filter((part) => part !== '')
                : text,
            )
          : general,
      withGiven(step, renamed),
    );
  });
  return { steps: own, passed };
}

/** The prefix keeps it apart from the helpers and from the words of the language. */
const functionName = (name: string): string =>
  englishWords(name)
    .slice(0, MOST_NAME_WORDS)
    .reduce((joined, word) => joined + word.charAt(0).toUpperCase() + word.slice(1), 'shared');

/** The lines of all steps, the opening of the site first. Each step begins with an empty line. */
export function stepBlocks(recording: Recording, { layout, opening, isNumbered }: Style): string[] {
  const uses = usesIn(recording.steps).map((use) => ({
    ...use,
    ...generalised(recording.steps.slice(use.from, use.to), use),
  }));
  const useAt = (index: number): (typeof uses)[number] | undefined =>
    uses.find(({ from, to }) => from <= index && index < to);
  const steps = recording.steps.map((step, index) => useAt(index)?.steps[index - (useAt(index)?.from ?? 0)] ?? step);
  const printed = printedSteps({ ...recording, steps }, (step, number) => {
    const own = layout(step);
    return useAt(number - 1) ? { ...own, depth: own.depth + 1 } : own;
  });
  const block = ({ description, lines }: (typeof printed)[number], number: string): string[] => [
    '',
    opening(number, quote(description)),
    ...indent(lines),
    '});',
  ];

  const names = new Map<string, string>();
  const functions: string[] = [];
  const calls = printed.flatMap((step, number) => {
    const use = useAt(number - 1);
    if (!use) return block(step, String(number));
    if (use.from !== number - 1) return [];
    const body = printed
      .slice(number, use.to + 1)
      .flatMap((one, at) => block(one, at === 0 ? 'first' : `first + ${at}`))
      .slice(1);
    const order = Object.keys(use.given);
    const fields = Object.entries(use.passed)
      .sort(([a], [b]) => order.indexOf(a) - order.indexOf(b))
      .map(([name, value]) => `${propertyKey(name)}: ${quote(value)}`);
    const list = (first: string, params: string): string =>
      [...(isNumbered ? [first] : []), ...(fields.length > 0 ? [params] : [])].join(', ');
    const key = [use.name, ...body].join('\n');
    const name = names.get(key) ?? freeName(functionName(use.name), [...names.values()]);
    if (!names.has(key))
      functions.push(
        '',
        `// Shared step: ${commentText(use.name)}`,
        `async function ${name}(${list('first', 'params')}) {`,
        ...indent(body),
        '}',
      );
    names.set(key, name);
    return ['', `await ${name}(${list(String(number), `{ ${fields.join(', ')} }`)});`];
  });
  return [...functions, ...calls];
}
