import type { WebContents } from 'electron';
import type { Credentials, StageQuestions } from '../../page/stage';
import { proxyName, type ProxyLogins } from '../proxy-logins';

/** A web socket belongs to the site that has its host and port. */
const originOf = (url: string): string => new URL(url.replace(/^ws/, 'http')).origin;

/** Puts a site's untrusted certificate or its request for a password to the tester, once however many requests wait. */
export class SiteAccess {
  private readonly trusted = new Set<string>();
  private readonly certificateQuestions = new Map<string, Promise<boolean>>();
  private readonly passwordQuestions = new Map<string, Promise<Credentials | undefined>>();
  private readonly declinedProxies = new Set<string>();

  constructor(
    private readonly questions: StageQuestions,
    private readonly proxyLogins: ProxyLogins,
  ) {}

  watch(tab: WebContents): void {
    tab.on('certificate-error', (event, url, _error, _certificate, decide, isMainFrame) => {
      event.preventDefault();
      void this.trusts(originOf(url), isMainFrame).then(decide, () => decide(false));
    });
    let pageUrl = '';
    const notePage = ({ url, isMainFrame }: { url: string; isMainFrame: boolean }): void => {
      if (isMainFrame) pageUrl = url;
    };
    tab.on('did-start-navigation', notePage).on('did-redirect-navigation', notePage);
    tab.on('login', (event, { url, firstAuthAttempt }, challenge, answer) => {
      event.preventDefault();
      const login = challenge.isProxy
        ? this.proxyLogin(proxyName(challenge), firstAuthAttempt, url === pageUrl)
        : askOnce(this.passwordQuestions, originOf(url), this.questions.credentialsFor);
      // Left without its password, a tunnel becomes an empty page that never ends loading.
      const giveUp = (): void => (challenge.isProxy && url === pageUrl && !tab.isDestroyed() ? tab.stop() : answer());
      void login.then((given) => (given ? answer(given.username, given.password) : giveUp()), giveUp);
    });
    // Electron would otherwise hand any site the first client certificate on the machine.
    tab.on('select-client-certificate', (event, _url, _list, choose) => {
      event.preventDefault();
      (choose as () => void)();
    });
  }

  /** After a no, only a page asks again, and not each of its pictures and scripts. */
  private async proxyLogin(proxy: string, isFirstTry: boolean, isPage: boolean): Promise<Credentials | undefined> {
    const known = isFirstTry ? this.proxyLogins.known(proxy) : undefined;
    if (known || (this.declinedProxies.has(proxy) && !isPage)) return known;
    const given = await this.proxyLogins.ask(proxy);
    if (given) this.declinedProxies.delete(proxy);
    else this.declinedProxies.add(proxy);
    return given;
  }

  /** Only a page's own site is asked about, so that an advert cannot put a question to the tester. */
  private async trusts(origin: string, mayAsk: boolean): Promise<boolean> {
    if (this.trusted.has(origin)) return true;
    if (!mayAsk || !(await askOnce(this.certificateQuestions, origin, this.questions.trustCertificate))) return false;
    this.trusted.add(origin);
    return true;
  }
}

function askOnce<Answer>(
  open: Map<string, Promise<Answer>>,
  origin: string,
  ask: (origin: string) => Promise<Answer>,
): Promise<Answer> {
  const answer = open.get(origin) ?? ask(origin).finally(() => open.delete(origin));
  open.set(origin, answer);
  return answer;
}
