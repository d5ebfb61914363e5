import { describeStep } from '../../languages/describe';
import { onlyObserves } from '../../shared/action';
import { helper, page } from '../../shared/code/code';
import { conditionDefinitionOf, plainFormOf } from '../../shared/condition';
import { deviceOptions, VIEWPORTS } from '../../shared/device';
import { recipeCall } from '../../shared/recipe';
import { secretVariableName, type Recording, type Variable } from '../../shared/recording';
import { ownOrigins, relocateStep } from '../../shared/relocate';
import type { Step } from '../../shared/step';
import { returnedName, targetOf, variablesIn } from '../../shared/step-parts';
import { printExpression, printFields } from './print-code';
import { constant, member, propertyKey, quote } from './quote';
import { DOWNLOADS, stepLines, type StepLayout } from './step-code';

/** A step ready to be wrapped in a script's `step` or in `test.step`. Opening the site is number 0. */
interface PrintedStep {
  description: string;
  lines: string[];
}

const watches = ({ action }: Step): string | undefined =>
  'condition' in action && !(action.plain && plainFormOf(action.condition))
    ? conditionDefinitionOf(action.condition).watches
    : undefined;

const scrollsLongList = ({ action }: Step): boolean =>
  [targetOf(action), action.type === 'pick' ? action.option : undefined].some((target) => target?.drawnOnScroll);

/**
 * Takes the locator assertion from a step that was edited since it was tried, and from one with a secret: a failure
 * would spell that as a pattern, in which it could not be found and masked.
 */
export function withSafeChecks(recording: Recording): Recording {
  const secrets = recording.variables.filter(({ secret }) => secret);
  const steps = recording.steps.map((step) =>
    'condition' in step.action && (step.untried || secrets.some(({ name }) => variablesIn(step).has(name)))
      ? { ...step, action: { ...step.action, plain: false } }
      : step,
  );
  return { ...recording, steps };
}

/** The list of the secrets' values, if there are any. */
export function secretsSource({ variables }: Recording): string | undefined {
  const secrets = variables.filter(({ secret }) => secret).map(({ name }) => member('params', name));
  return secrets.length > 0 ? `[${secrets.join(', ')}]` : undefined;
}

/** What has to be watched from the start, for the checks that come later. */
export const watchLines = ({ steps }: Recording): string[] => [
  ...(steps.some((step) => watches(step) === 'notices') ? ['await watchNotices(context);'] : []),
  ...(steps.some((step) => watches(step) === 'downloads') ? ['watchDownloads(context);'] : []),
  ...(steps.some(scrollsLongList) ? ['watchRequests(context);'] : []),
];

/** The values that differ at each run. Those that are read from the page join them later. */
export function valuesLines({ variables, device }: Recording): string[] {
  const made = variables.flatMap(({ name, perRun }) =>
    typeof perRun === 'object'
      ? `  ${propertyKey(name)}: ${printExpression(recipeCall(perRun, device?.timeZone).expression)},`
      : [],
  );
  if (made.length > 0) return ['const values = {', ...made, '};'];
  return variables.some(({ perRun }) => perRun) ? ['const values = {};'] : [];
}

export const isRequired = (variable: Variable): boolean => variable.secret === true || variable.default === undefined;

export function printedSteps(recording: Recording, layout: (step: Step, number: number) => StepLayout): PrintedStep[] {
  const language = recording.steps[0]?.language ?? 'en';
  const opening: Step = { id: '', language, action: { type: 'goto', url: recording.url } };
  const steps = [opening, ...recording.steps];
  const noticeBringers = new Set<Step>();
  let lastAction = opening;
  for (const step of recording.steps) {
    if (!onlyObserves(step.action)) lastAction = step;
    else if (watches(step) === 'notices' && lastAction !== opening) noticeBringers.add(lastAction);
  }
  const sites = sitesOf(recording);
  return steps.map((step, number) => {
    const movable = sites.reduce((moved, { name, origin }) => relocateStep(moved, origin, constant(name)), step);
    return {
      description: describeStep(step),
      lines: [
        ...stepLines(movable, { ...layout(movable, number), bringsNotice: noticeBringers.has(step) }),
        ...(step === opening ? signedInLines(recording) : []),
      ],
    };
  });
}

/** A recording that types a password itself expects to be asked for one. */
function signedInLines({ access, steps }: Recording): string[] {
  const typesPassword = steps.some(({ action }) => targetOf(action)?.fingerprint?.attributes.type === 'password');
  if (access?.login === undefined || typesPassword) return [];
  return [`await ${printExpression(helper('expectSignedIn', page, access.login).expression)};`];
}

/** The call that fills in secrets and defaults and names the missing params, as lines that start with `before`. */
export function paramsLines(before: string, given: string, variables: Variable[]): string[] {
  if (variables.length === 0) return [];
  const required = variables.filter(isRequired).map(({ name }) => quote(name));
  const defaults = variables.flatMap((variable) => {
    if (variable.secret) return [`${propertyKey(variable.name)}: process.env.${secretVariableName(variable.name)}`];
    return variable.default === undefined ? [] : [`${propertyKey(variable.name)}: ${quote(variable.default)}`];
  });
  const rules = [
    ...(required.length > 0 ? [`required: [${required.join(', ')}]`] : []),
    ...(defaults.length > 0 ? [`defaults: { ${defaults.join(', ')} }`] : []),
  ];
  return printFields(`${before}requireParams(${given}, `, rules, ');', 1);
}

/** The first value of `result`, or nothing when the steps return nothing. */
export function resultSeed({ steps }: Recording): string | undefined {
  const extracts = steps.some(returnedName);
  if (!steps.some(({ signals }) => signals?.downloads)) return extracts ? '{}' : undefined;
  return `{ ${extracts ? '' : 'ok: true, '}${DOWNLOADS}: [] }`;
}

/** A constant for the test's site, and one for each other spelling of it that a step uses. */
function sitesOf({ url, opening, steps }: Recording): { name: string; origin: string; start: string }[] {
  const [own, ...spellings] = ownOrigins(url);
  const { pathname } = new URL(opening && URL.canParse(opening.url) ? opening.url : url);
  const used = spellings.filter((origin) =>
    steps.some((step) => variablesIn(relocateStep(step, origin, constant('site'))).has('$site')),
  );
  return [
    { name: 'site', origin: own, start: url },
    ...used.map((origin, at) => ({ name: `openedSite${at > 0 ? at + 1 : ''}`, origin, start: origin + pathname })),
  ];
}

/** The constants that let the script run on another site. */
export const siteLines = (recording: Recording): string[] =>
  sitesOf(recording).map(({ name, start }) => `const ${name} = siteFor(${quote(start)});`);

/** An origin that follows the script to another site, if it is the test's own. */
export const originSource = (origin: string, { url }: Recording): string =>
  origin === new URL(url).origin ? 'new URL(site).origin' : quote(origin);

export function credentialsSource(recording: Recording): string | undefined {
  if (!recording.access?.basicAuth) return undefined;
  const { origin, username, passwordVariable } = recording.access.basicAuth;
  const password = member('params', passwordVariable);
  return `{ origin: ${originSource(origin, recording)}, username: ${quote(username)}, password: ${password} }`;
}

/** The language, time zone and screen of the recording, as fields of Playwright's options. */
export function deviceFields({ device }: Recording): string[] {
  const { viewport = VIEWPORTS.desktop, ...texts } = deviceOptions(device);
  return [
    ...Object.entries(texts).map(([name, value]) => `${name}: ${quote(value)}`),
    `viewport: { width: ${viewport.width}, height: ${viewport.height} }`,
  ];
}
