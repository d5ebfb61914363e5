const STAND_INS = new Map([
  ['playwright', new URL('playwright.mjs', import.meta.url)],
  ['playwright/test', new URL('playwright-test.mjs', import.meta.url)],
]);

export function resolve(specifier, context, next) {
  return next(STAND_INS.get(specifier)?.href ?? specifier, context);
}
