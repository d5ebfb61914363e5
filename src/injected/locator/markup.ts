/** Which ids, classes and attributes will be the same at the next load, whatever state the element is in. */

const GENERATOR_PREFIX = /^(css|sc|jsx|jss|svelte|emotion|astro|ng|data-v|radix|headlessui|react-aria|uid|uuid)[-_]/i;
const STATE =
  /^(is|has|active|activated|inactive|selected|current|this|on|off|hover|hovered|hovering|over|hot|focus|focused|focusing|pressed|down|dragging|open|opened|closed|show|showing|shown|hide|hidden|visible|in|expanded|collapsed|checked|unchecked|disabled|enabled|loading|loaded|busy|odd|even|asc|desc|sorting|sorted|ordering|highlight|highlighted|enter|leave|animated|animating|anim|dirty|pristine|touched|untouched|valid|invalid|filled|empty|editing|completed|done|today|transparent|placeholder)$/;
const STYLING =
  /^(-?[mp][trblxyse]?|[whd]|text|font|bg|border|rounded|shadow|flex|grid|gap|align|justify|items|float|position|overflow|col|inline|block|relative|absolute|fixed|sticky|clearfix|fade|small|large|truncate|cursor|transition|no)(-|$)|--|-(xs|sm|md|lg|xl|fw|small|large|default|plain|left|right)$/;
/** A library may start its classes with its name and a version number, which is no generated part. */
const VERSIONED_PREFIX = /^[a-z]{2,}\d(?=-)/;
const COMPONENT =
  /(^|[-_])(card|item|row|frame|panel|dialog|modal|menu|checkbox|radio|switch|select|dropdown|option|tab|tag)$/i;
const IDENTIFYING = ['name', 'for', 'href', 'part', 'slot', 'action', 'type'];
const DATA_OF_STATE =
  /state|status|active|select|open|focus|hover|highlight|check|value|index|placement|react|^data-v-/;

const wordsOf = (token: string): string[] => token.split(/[^A-Za-z]+|(?<=[a-z])(?=[A-Z])/).filter(Boolean);

/** Tells words from hashes by how they would be pronounced. Rejecting a real word costs little. */
function isWritten(token: string): boolean {
  if (token.length > 50 || /[\d:«]/.test(token) || GENERATOR_PREFIX.test(token)) return false;
  const humps = token.split(/[^A-Za-z]+/).flatMap((piece) => (/[a-z][A-Z]/.test(piece) ? wordsOf(piece) : []));
  if (humps.filter((hump) => hump.length < 3).length > 1 || humps.some((hump) => /[A-Z]{2}[a-z]/.test(hump)))
    return false;
  const isOdd = (word: string): boolean => /[^aeiouy]{5}|q[^ul]|[jvxz][^aeiouycpt]|[^aeiouybdnrl-][jqxz]/i.test(word);
  return wordsOf(token).every((word) => word.length <= 3 || (/[aeiouy]/i.test(word) && !isOdd(word)));
}

const namesState = (token: string): boolean => wordsOf(token).some((word) => STATE.test(word.toLowerCase()));

export const isStyling = (className: string): boolean => STYLING.test(className);

/** Those that say what the element is come first. */
export function stableClasses(element: Element): string[] {
  const isField = element.matches('input, select, textarea') || element.childElementCount > 2;
  const rank = (name: string): number => (isStyling(name) ? 2 : COMPONENT.test(name) ? 0 : 1);
  return [...element.classList]
    .filter(
      (name) => /^[A-Za-z][\w-]*$/.test(name) && isWritten(name.replace(VERSIONED_PREFIX, '')) && !namesState(name),
    )
    .filter((name) => !(isField && /error|success|warning|danger/.test(name)))
    .sort((a, b) => rank(a) - rank(b));
}

export function stableId(element: Element): string | undefined {
  const id = element.getAttribute('id');
  return id && /^[A-Za-z][\w-]*$/.test(id) && isWritten(id) ? id : undefined;
}

export const tagOf = (element: Element): string => CSS.escape(element.localName);

const quoted = (value: string): string => `"${value.replace(/["\\]/g, '\\$&')}"`;

function isStableAttribute(element: Element, { name, value }: Attr): boolean {
  if (!/^[a-z][a-z-]*$/.test(name) || !value || /[\n\r]/.test(value)) return false;
  // Forms number their repeated fields, and the server relies on those names.
  if (name === 'name') return isWritten(value.replace(/\[\d\]|(?<=[a-z])\d$/g, ''));
  if (name === 'value') return element.matches('[type=radio], [type=checkbox]') && value !== 'on' && isWritten(value);
  if (name === 'type' && !element.matches('input:not([type=text]), [type=submit]')) return false;
  const isCustom = name.includes('-') && !name.startsWith('aria-') && !DATA_OF_STATE.test(name);
  const saysSomething = /\p{L}{3}|\p{Script=Han}|^q$/u.test(value) && !/^(true|false|javascript.*)$/.test(value);
  return (IDENTIFYING.includes(name) || isCustom) && saysSomething && isWritten(value) && !STATE.test(value);
}

/** Selectors such as `input[name="city"]`, best first. A variable could not be substituted in one. */
export function attributeSelectors(element: Element, samples: string[]): string[] {
  const rank = ({ name }: Attr): number => (name === 'name' ? 0 : name === 'type' ? 2 : 1);
  return [...element.attributes]
    .filter((attribute) => isStableAttribute(element, attribute))
    .filter(({ value }) => !samples.some((sample) => value.toLowerCase().includes(sample.toLowerCase())))
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, 3)
    .map(({ name, value }) => `${tagOf(element)}[${name}=${quoted(value)}]`);
}

export function childSelector(element: Element): string {
  return `${tagOf(element)}:nth-child(${[...(element.parentNode?.children ?? [])].indexOf(element) + 1})`;
}
