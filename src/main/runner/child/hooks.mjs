export function resolve(specifier, context, next) {
  return next(specifier === 'playwright' ? new URL('playwright.mjs', import.meta.url).href : specifier, context);
}
