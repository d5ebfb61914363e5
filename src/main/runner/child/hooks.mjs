const STAND_INS = { playwright: 'playwright.mjs', 'playwright/test': 'playwright-test.mjs' };

export function resolve(specifier, context, next) {
  return next(
    Object.hasOwn(STAND_INS, specifier) ? new URL(STAND_INS[specifier], import.meta.url).href : specifier,
    context,
  );
}
