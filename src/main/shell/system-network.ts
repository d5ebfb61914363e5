import { net, type IncomingMessage } from 'electron';
import type { Network } from '../claude/settings';
import { proxyName, type ProxyLogins } from './proxy-logins';

/** In memory, and apart from the window and the tabs. */
const PARTITION = 'claude';

function wholeResponse(message: IncomingMessage): Promise<Response> {
  const chunks: Buffer[] = [];
  const headers = Object.entries(message.headers).map(([name, value]): [string, string] => [name, String(value)]);
  return new Promise((resolve, reject) => {
    message.on('error', reject);
    message.on('data', (chunk) => chunks.push(chunk));
    message.on('end', () => resolve(undefined));
  }).then(
    () => new Response(chunks.length > 0 ? Buffer.concat(chunks) : null, { status: message.statusCode, headers }),
  );
}

/**
 * Requests through Chromium, which follows the system's proxy and certificates as Node does not. Electron's own
 * `net.fetch` cannot answer a proxy that asks for a password.
 */
export function systemNetwork(logins: ProxyLogins): Network {
  let askingProxy: string | undefined;
  return {
    signIn: async () => askingProxy !== undefined && (await logins.ask(askingProxy)) !== undefined,

    async fetch(input, init) {
      const wanted = new Request(input, init);
      const { url, method, redirect, headers } = wanted;
      const body = Buffer.from(await wanted.arrayBuffer());
      const signal = init?.signal;
      signal?.throwIfAborted();
      askingProxy = undefined;
      const request = net.request({
        url,
        method,
        redirect,
        headers: Object.fromEntries(headers),
        partition: PARTITION,
      });
      return new Promise((resolve, reject) => {
        let hasTried = false;
        request.on('login', (challenge, answer) => {
          if (!challenge.isProxy) return answer();
          const login = hasTried ? undefined : logins.known(proxyName(challenge));
          hasTried = true;
          if (login) return answer(login.username, login.password);
          askingProxy = proxyName(challenge);
          resolve(new Response(null, { status: 407 }));
          request.abort();
        });
        request.on('response', (message) => void wholeResponse(message).then(resolve, reject));
        request.on('error', reject);
        signal?.addEventListener('abort', () => {
          reject(new DOMException('The request was stopped.', 'AbortError'));
          request.abort();
        });
        request.end(body);
      });
    },
  };
}
