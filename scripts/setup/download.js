import path from 'node:path';
import { run, SetupError } from './run.js';

const TIMEOUT_MS = 10 * 60_000;
const EXPLAIN_FETCH = new URL('explain-fetch.js', import.meta.url).href;

/** Electron's installer uses a proxy only when told to, and only one with a scheme. npm's own serves where none is set. */
function proxyVariables(env) {
  const withScheme = (proxy = '') => (proxy === '' || proxy.includes('://') ? proxy : `http://${proxy}`);
  const http = withScheme(env.http_proxy || env.HTTP_PROXY || env.npm_config_proxy);
  const https = withScheme(env.https_proxy || env.HTTPS_PROXY || env.npm_config_https_proxy) || http;
  if (!https) return {};
  if (![http || https, https].every((proxy) => URL.canParse(proxy) && /^(https?|socks5?):/i.test(proxy))) {
    throw new SetupError('The proxy setting is not an address such as http://user:password@proxy.example.com:8080.');
  }
  const direct = env.no_proxy || env.NO_PROXY || env.npm_config_noproxy || '';
  // Both spellings, since Windows keeps only one of them.
  const both = Object.entries({ http_proxy: http, https_proxy: https, no_proxy: direct }).flatMap(([name, value]) => [
    [name, value],
    [name.toUpperCase(), value],
  ]);
  return { ...Object.fromEntries(both), ELECTRON_GET_USE_PROXY: 'true' };
}

/** Runs the installer of the `electron` package in `folder`. Resolves to why it failed, or to nothing. */
export async function downloadElectron(folder, env = process.env) {
  try {
    const options = { quiet: true, timeout: TIMEOUT_MS, env: { ...env, ...proxyVariables(env) } };
    await run(process.execPath, [`--import=${EXPLAIN_FETCH}`, path.join(folder, 'install.js')], options);
    return undefined;
  } catch ({ message }) {
    if (message.endsWith('SIGTERM')) return `It was stopped, or took more than ${TIMEOUT_MS / 60_000} minutes.`;
    const reason = /^\w*Error\b[^:\n]*: (.*)/m.exec(message)?.[1] ?? message;
    return reason.replace(/\/\/[^/\s]*@/g, '//');
  }
}
