export * from './text-pattern';
