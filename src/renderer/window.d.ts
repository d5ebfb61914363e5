import type { Bridge } from '../shared/ipc';

declare global {
  interface Window {
    autoE2E: Bridge;
  }
}
