import fs from 'node:fs/promises';
import path from 'node:path';
import { app, shell, utilityProcess, type BrowserWindow } from 'electron';
import type { Language } from '../../shared/language';
import type { AppState, TabView } from '../../shared/state';
import { inWorker } from '../cases/in-worker';
import { Claude } from '../claude/claude';
import { DemoServer } from '../demo/server';
import { createAtomically } from '../library/atomic';
import { inFolder } from '../library/errors';
import { Library } from '../library/library';
import type { Fork } from '../runner/launcher';
import { Runner } from '../runner/runner';
import { Session } from '../session/session';
import type { RunBrowser } from '../suite/browser';
import { EmbeddedBrowser } from './browser/browser';
import { Pane } from './browser/pane';
import { ownRegion } from './browser/region';
import { log } from './log';
import { ProxyLogins } from './proxy-logins';
import type { Settings } from './storage/settings';
import type { SystemVault } from './storage/vault';
import { systemNetwork } from './system-network';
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
  private readonly proxyLogins = new ProxyLogins((proxy, refused) => this.session.askProxyLogin(proxy, refused));
  /** The parts of the state that their owners announce and do not keep. */
  private readonly announced: Pick<AppState, 'tabs' | 'run' | 'scriptRun' | 'imports'> = {
    tabs: [],
    run: null,
    scriptRun: null,
    imports: {},
  };

  constructor(
    readonly window: BrowserWindow,
    readonly settings: Settings,
    private readonly vault: SystemVault,
  ) {
    const language = (): Language => settings.language;
    this.publish = statePublisher(window.webContents);
    this.pane = new Pane(window);
    this.browser = this.embeddedBrowser(this.pane, (tabs) => this.announce({ tabs }));
    const fork: Fork = (file, options) => utilityProcess.fork(file, [], { ...options, stdio: 'pipe' });
    this.library = new Library({
      workspace: () => settings.workspace,
      language,
      trash: (file) => shell.trashItem(file),
      onChange: () => this.publish({ library: this.library.view() }),
    });
    this.session = new Session({
      openStage: this.browser.openStage,
      running: {
        openBrowser: () => this.browserForRun(),
        fork,
        beforeOpening: (url) => this.demo.startIfNamedIn(url),
        settings: () => settings.view(),
        onProgress: (run) => this.announce({ run }),
      },
      region: ownRegion,
      library: this.library,
      caseFiles: inWorker,
      onImport: (imports) => this.announce({ imports }),
      claude: async () => {
        const options = await settings.claude();
        return options && new Claude({ ...options, network: systemNetwork(this.proxyLogins) });
      },
      userData: app.getPath('userData'),
      vault,
      version: app.getVersion(),
      language,
      onChange: this.publish,
      onError: (error) => log.error('a message failed', error),
    });
    vault.onProblem = (problem) => this.session.warn(problem);
    this.runner = new Runner({
      library: this.library,
      vault,
      language,
      onChange: (scriptRun) => this.announce({ scriptRun }),
      fork,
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

  async prepareScript(name: string): Promise<void> {
    await this.runner.prepare(name);
    await this.demo.startIfNamedIn(await fs.readFile(this.library.scriptPath(name), 'utf8'));
  }

  /** The copy is the tester's to open and change, so one that is there already stays. */
  async copySampleCases(): Promise<string> {
    const name = `demo-cases.${this.settings.language}.csv`;
    const copy = path.join(this.testsFolder, name);
    await inFolder(this.testsFolder, async () => {
      await fs.mkdir(this.testsFolder, { recursive: true });
      await createAtomically(copy, await fs.readFile(appFile('resources', 'demo-shop', name)));
    });
    return copy;
  }

  async close(): Promise<void> {
    this.runner.close();
    await this.session.close();
    this.library.close();
    await this.vault.settled;
  }

  private embeddedBrowser(pane: Pane, onTabs: (tabs: TabView[]) => void): EmbeddedBrowser {
    return new EmbeddedBrowser({
      pane,
      // The window's own debugger serves, and saves the process that a hidden view would cost.
      host: this.window.webContents.debugger,
      downloadsFolder: () => path.join(this.testsFolder, 'downloads'),
      beforeLoad: (url) => this.demo.startIfNamedIn(url),
      proxyLogins: this.proxyLogins,
      onDialogRefused: () => this.session.warn('dialogRefused'),
      onTabs,
    });
  }

  /**
   * An installed browser is quicker and leaves the tester's clipboard alone. Without one, or behind a proxy whose
   * password only the app has, the app's own serves, out of sight.
   */
  private async browserForRun(): Promise<RunBrowser> {
    const installed = !this.proxyLogins.hasAny && (await (await import('../suite/browser')).installedBrowser());
    if (installed) return installed;
    const { openStage } = this.embeddedBrowser(new Pane(this.window), () => undefined);
    return { openStage, close: () => Promise.resolve() };
  }

  private announce(changed: Partial<Services['announced']>): void {
    Object.assign(this.announced, changed);
    this.publish(changed);
  }
}
