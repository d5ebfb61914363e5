/** The IPC channels. They stand apart from the contract so that the preload need not load its schemas. */
export const CHANNELS = { request: 'request', state: 'state', menu: 'menu' } as const;
