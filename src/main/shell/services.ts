import fs from 'node:fs/promises';
import path from 'node:path';
import { app, shell, utilityProcess, type BrowserWindow } from 'electron';
import type { Language } from '../../shared/language';
import type { AppState } from '../../shared/state';
import { Claude } from '../claude/claude';
import { DemoServer } from '../demo/server';
import { Library } from '../library/library';
import { Runner } from '../runner/runner';
import { Session } from '../session/session';
import { EmbeddedBrowser } from './browser/browser';
import { Pane } from './browser/pane';
import { log } from './log';
import type { Settings } from './storage/settings';
import type { SystemVault } from './storage/vault';
import { appFile } from './window/assets';
import { statePublisher, type Publish } from './window/state';

/** The parts of the app, joined to each other and to the window. */
export class Services {
  readonly demo = new DemoServer(appFile('resources', 'demo-shop'));
  readonly pane: Pane;
  readonly browser: EmbeddedBrowser;
  readonly library: Library;
  readonly session: Session;
  readonly runner: Runner;
  private readonly publish: Publish;
  /** The parts of the state that their owners announce and do not keep. */
  private readonly announced: Pick<AppState, 'tabs' | 'run'> = { tabs: [], run: null };

  constructor(
    readonly window: BrowserWindow,
    readonly settings: Settings,
    vault: SystemVault,
  ) {
    const language = (): Language => settings.language;
    this.publish = statePublisher(window.webContents);
    this.pane = new Pane(window);
    this.browser = new EmbeddedBrowser({
      pane: this.pane,
      // The window's own debugger serves, and saves the process that a hidden view would cost.
      host: window.webContents.debugger,
      downloadsFolder: () => path.join(this.testsFolder, 'downloads'),
      beforeLoad: (url) => this.demo.startIfNamedIn(url),
      onTabs: (tabs) => this.announce({ tabs }),
    });
    this.library = new Library({
      workspace: () => settings.workspace,
      language,
      trash: (file) => shell.trashItem(file),
      onChange: () => this.publish({ library: this.library.view() }),
    });
    this.session = new Session({
      openStage: this.browser.openStage,
      library: this.library,
      claude: () => {
        const options = settings.claude;
        return Promise.resolve(options && new Claude(options));
      },
      userData: app.getPath('userData'),
      vault,
      version: app.getVersion(),
      language,
      onChange: this.publish,
      onError: (error) => log.error('a message failed', error),
    });
    this.runner = new Runner({
      library: this.library,
      vault,
      language,
      onChange: (run) => this.announce({ run }),
      fork: (file, options) => utilityProcess.fork(file, [], { ...options, stdio: 'pipe' }),
    });
  }

  get testsFolder(): string {
    return path.join(this.settings.workspace, 'auto-e2e');
  }

  state(): AppState {
    return {
      version: app.getVersion(),
      language: this.settings.language,
      settings: this.settings.view(),
      library: this.library.view(),
      ...this.session.snapshot(),
      ...this.announced,
    };
  }

  publishSettings(): void {
    this.publish(this.state());
  }

  async prepareRun(name: string): Promise<void> {
    await this.runner.prepare(name);
    await this.demo.startIfNamedIn(await fs.readFile(this.library.scriptPath(name), 'utf8'));
  }

  async close(): Promise<void> {
    this.runner.close();
    await this.session.close();
    this.library.close();
  }

  private announce(changed: Partial<Services['announced']>): void {
    Object.assign(this.announced, changed);
    this.publish(changed);
  }
}
