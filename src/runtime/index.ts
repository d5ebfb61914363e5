// The helpers that a step's code may call. The app runs them as they are, and each saved script carries a copy of those
// it needs. A function that is handed to `evaluate` runs in the page, so it must not refer to anything outside itself:
// `withTools` hands it the functions that it needs.
export * from './address';
export * from './checks';
export * from './code-boxes';
export * from './controls';
export * from './drag';
export * from './editors';
export * from './handlers';
export * from './long-lists';
export * from './notices';
export * from './popups';
export * from './read';
export * from './slider';
export * from './table';
export * from './tabs';
export * from './text-pattern';
export * from './timing';
export * from './toggle';
export * from './traffic';
export * from './upload';
