import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import https from 'node:https';

/** Serves one page on loopback behind a new self-signed certificate. */
export async function serveUntrusted(html) {
  const request = 'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=127.0.0.1 -keyout -'.split(' ');
  const pem = execFileSync('openssl', request, { stdio: ['ignore', 'pipe', 'ignore'] });
  const server = https.createServer({ key: pem, cert: pem }, (_request, response) => {
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(`<!doctype html>${html}`);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return { origin: `https://127.0.0.1:${server.address().port}` };
}
