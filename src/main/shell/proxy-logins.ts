import type { AuthInfo } from 'electron';
import type { Credentials } from '../page/stage';

/** `refused` is the user name that the proxy has just turned down. */
export type AskProxyLogin = (proxy: string, refused?: string) => Promise<Credentials | undefined>;

export const proxyName = ({ host, port }: AuthInfo): string => `${host}:${port}`;

/** The passwords of proxies, for every tab and for Claude. They are in memory alone, and are no part of any test. */
export class ProxyLogins {
  private readonly given = new Map<string, Credentials>();
  private readonly questions = new Map<string, Promise<Credentials | undefined>>();

  constructor(private readonly askTester: AskProxyLogin) {}

  get hasAny(): boolean {
    return this.given.size > 0;
  }

  known(proxy: string): Credentials | undefined {
    return this.given.get(proxy);
  }

  /** One question, however many requests wait. What was known is dropped, as retrying it could lock the account. */
  ask(proxy: string): Promise<Credentials | undefined> {
    const answer = this.questions.get(proxy) ?? this.askAnew(proxy).finally(() => this.questions.delete(proxy));
    this.questions.set(proxy, answer);
    return answer;
  }

  private async askAnew(proxy: string): Promise<Credentials | undefined> {
    const refused = this.given.get(proxy)?.username;
    this.given.delete(proxy);
    const login = await this.askTester(proxy, refused);
    if (login) this.given.set(proxy, login);
    return login;
  }
}
