import path from 'node:path';
import { app } from 'electron';
import { log } from './log';

/** Logs what goes wrong outside any request. Without these, Electron shows the tester a stack trace. */
export function startLogging(): void {
  log.open(path.join(app.getPath('userData'), 'logs'));
  log.info(`started ${app.getVersion()} on Electron ${process.versions.electron}, ${process.platform} ${process.arch}`);
  process.on('uncaughtException', (error) => log.error('uncaught exception', error));
  process.on('unhandledRejection', (error) => log.error('unhandled rejection', error));
  app.on('render-process-gone', (_event, _contents, { reason }) => log.info(`a page's process ended: ${reason}`));
  app.on('child-process-gone', (_event, { type, reason }) => log.info(`the ${type} process ended: ${reason}`));
  app.on('quit', () => log.info('quit'));
}
