/** Stands for any id. It cannot occur in a real path segment. */
const ID = '/';
const TRACKING = /^(utm_|_|ref$|token|csrf|sid$|session|nonce|state$|gclid|fbclid)/i;

interface Address {
  host: string;
  /** The path and the route after `#`, in segments, with ids masked. */
  route: string[];
  parameters: Map<string, string>;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

const isId = (text: string): boolean =>
  /\d/.test(text) || /^[a-f-]{12,}$/.test(text) || /^(?=.{8})([a-z]*[A-Z]){4}/.test(text);
const plain = (text: string): string => text.toLowerCase().replace(/[\s+_-]+/g, ' ');

function parse(url: string): Address {
  if (!URL.canParse(url)) return { host: url, route: [], parameters: new Map() };
  const { host, pathname, search, hash } = new URL(url);
  const [fragment = '', fragmentSearch = ''] = /^#[^/?]*=/.test(hash)
    ? ['', hash.slice(1)]
    : hash.replace(/^#!?/, '').split('?');
  const route = `${pathname}/${fragment}`
    .split('/')
    .map((segment) => decoded(segment).replace(/;.*|\.(html?|php|aspx?|jsp)$/g, ''))
    .filter((segment) => segment !== '' && segment !== 'index')
    .map((segment) => (isId(segment) ? ID : plain(segment)));
  const parameters = [...new URLSearchParams(search), ...new URLSearchParams(fragmentSearch)]
    .filter(([key]) => !TRACKING.test(key))
    .map(([key, value]): [string, string] => [key, isId(value) ? ID : plain(value)]);
  return { host: host.replace(/^www\./, ''), route, parameters: new Map(parameters) };
}

export const sameHost = (a: string, b: string): boolean => parse(a).host === parse(b).host;

/** The same page of the same site, whatever the ids. With `anyItem`, the last segment is taken for an id too. */
export function sameRoute(a: string, b: string, anyItem = false): boolean {
  const [first, second] = [parse(a), parse(b)];
  if (first.host !== second.host || first.route.length !== second.route.length) return false;
  const compared = anyItem && first.route.length > 1 ? first.route.slice(0, -1) : first.route;
  // A random id has no digit now and then, so an id on one side stands for anything as long on the other.
  return compared.every((segment, at) => {
    const other = second.route[at] ?? '';
    return segment === other || ([segment, other].includes(ID) && /^[a-f]{4,}$/.test(segment === ID ? other : segment));
  });
}

export const hasId = (url: string): boolean => {
  const { route, parameters } = parse(url);
  return route.includes(ID) || [...parameters.values()].includes(ID);
};

/** Whether `actual` has the parameters that the recorded step put into the address, under whatever keys. */
export function hasGainedParameters(before: string, recorded: string, actual: string): boolean {
  const earlier = parse(before).parameters;
  const values = [...parse(actual).parameters.values()];
  return [...parse(recorded).parameters]
    .filter(([key, value]) => value !== ID && value !== '' && earlier.get(key) !== value)
    .every(([, value]) => values.includes(value));
}

/** An address as a tester reads it. Its host is left out when `beside` has the same. */
export function showAddress(url: string, beside = ''): string {
  if (!URL.canParse(url)) return url;
  const { host, pathname, search, hash } = new URL(url);
  return decoded((sameHost(url, beside) ? '' : host) + pathname + search + hash).slice(0, 120);
}
