// What only a saved script needs, because in the app the window and the driver do these jobs. The app never runs them.
export * from './browser';
export * from './command-line';
export * from './expect';
export * from './login';
export * from './params';
export * from './screenshot';
export * from './secrets';
export * from './settle';
export * from './signals';
export * from './site';
export * from './steps';
export * from './timers';
