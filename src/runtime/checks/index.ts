export * from './amounts';
export * from './collections';
export * from './days';
export * from './downloads';
export * from './errors';
export * from './made-up';
export * from './places';
export * from './remember';
