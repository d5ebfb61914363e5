import type { Page } from 'playwright-core';

/** The language that the page says it is in, or English. */
export async function languageOfPage(page: Page): Promise<string> {
  const declared = await page.evaluate(() => document.documentElement.lang.replace('_', '-'));
  try {
    return Intl.getCanonicalLocales(declared)[0] ?? 'en';
  } catch {
    return 'en';
  }
}

/** What a suffix such as k or MB multiplies by. A language's own short forms for large numbers count too. */
function scaleOf(suffix: string, language: string): number {
  const scales = new Map(Object.entries({ k: 1e3, K: 1e3, M: 1e6, kB: 1e3, KB: 1e3, MB: 1e6, GB: 1e9, TB: 1e12 }));
  const isIdeograph = /^\p{Script=Han}/u.test(suffix);
  const short = new Intl.NumberFormat(isIdeograph ? 'zh' : language, { notation: 'compact' });
  for (const scale of [1e3, 1e4, 1e6, 1e8, 1e9]) {
    const [one, ...rest] = short.formatToParts(scale);
    const word = rest.find(({ type }) => type === 'compact')?.value.replace('.', '');
    if (word && one?.value === '1') scales.set(word, scale);
  }
  return scales.get(isIdeograph ? suffix.charAt(0) : suffix) ?? 1;
}

/** The number in a text, as the language writes numbers. Of several, it is the one with a currency sign or the first. */
export function amountIn(text: string, language: string): number {
  const sample = new Intl.NumberFormat(language).format(12345.6);
  const space = /\s/.test(sample) ? ' \\d{3}(?!\\d)' : ' \\d{3}(?=,\\d\\d?(?!\\d))';
  const pattern = `(?:(?<![\\p{L}\\d])-(?:[A-Z]{1,3}(?=\\p{Sc}| ?\\d) ?)?|(?<=(?:^|\\s)(?:EUR|USD|CHF|GBP))-|\\((?=\\p{Sc}?[\\d.,]+\\.\\d\\d\\)))?(?:\\p{Sc} ?-?)?(\\d+(?:[.,'’]\\d+|${space})*) ?(\\p{Sc}|\\p{L}*)`;
  const found = [...text.normalize('NFKC').replace(/[−–]/g, '-').matchAll(new RegExp(pattern, 'gu'))];
  const [whole, digits, suffix = ''] = found.find(([one]) => /\p{Sc}/u.test(one)) ?? found[0] ?? [];
  if (!whole || !digits) return Number.NaN;

  const marks: string[] = digits.match(/\D/g) ?? [];
  const last = marks.at(-1) ?? '';
  // Only a lone mark before three digits, as in 1.234, needs the language to say what it is.
  const isDoubtful = marks.length === 1 && /^[1-9]\d{0,2}\D\d{3}$/.test(digits);
  const isDecimal =
    /[.,]/.test(last) && (isDoubtful ? sample.at(-2) === last : marks.indexOf(last) === marks.length - 1);
  const cut = isDecimal ? digits.lastIndexOf(last) : digits.length;
  const amount = Number(`${digits.slice(0, cut).replace(/\D/g, '')}.${digits.slice(cut + 1)}0`);
  return Number((amount * scaleOf(suffix, language) * (/[-(]/.test(whole) ? -1 : 1)).toPrecision(15));
}

/** The number in a text of the page. Where there is none it fails, so that no comparison holds by default. */
export async function readNumber(page: Page, reading: unknown): Promise<number> {
  const text = String(await reading);
  const amount = amountIn(text, await languageOfPage(page));
  if (Number.isNaN(amount)) throw Object.assign(new Error(`There is no number in "${text}".`), { actual: text });
  return amount;
}

/** The sum of the numbers in some texts of the page. Those without a digit, such as a dash, add nothing. */
export async function readSum(page: Page, reading: Promise<string[]>): Promise<number> {
  const language = await languageOfPage(page);
  const amounts = (await reading).filter((text) => /\d/.test(text)).map((text) => amountIn(text, language));
  if (amounts.length === 0) throw Object.assign(new Error('There are no numbers to add up.'), { actual: '' });
  return Number(amounts.reduce((sum, amount) => sum + amount).toPrecision(15));
}
