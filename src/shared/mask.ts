export const MASK = '••••••';
/** A shorter secret is masked only where it stands alone, or "1" and "demo" would riddle texts and addresses. */
const DISTINCTIVE_LENGTH = 6;

export const escapeRegExp = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

/** Masks each secret in a text, also as it is spelled in an address or in JSON. */
export const maskSecrets = (text: string, secrets: string[]): string => masker(secrets)(text);

/** The same for many texts. */
export function masker(secrets: string[]): (text: string) => string {
  const patterns = secrets
    .filter((secret) => secret !== '')
    .flatMap((secret) => {
      const inForm = new URLSearchParams({ s: secret }).toString().slice(2);
      const whole = new TextDecoder().decode(new TextEncoder().encode(secret));
      return [secret, inForm, encodeURIComponent(whole), encodeURI(whole), JSON.stringify(secret).slice(1, -1)];
    })
    .sort((a, b) => b.length - a.length)
    .map((spelling) =>
      spelling.length < DISTINCTIVE_LENGTH
        ? `(?<![A-Za-z0-9][.@_-]?)${escapeRegExp(spelling)}(?![.@_-]?[A-Za-z0-9])`
        : escapeRegExp(spelling),
    );
  const any = new RegExp(patterns.join('|'), 'g');
  return (text) => (patterns.length === 0 ? text : text.replace(any, MASK));
}
