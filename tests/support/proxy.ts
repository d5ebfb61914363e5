import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';

/**
 * A company's proxy on loopback, which leads to the given origins and nowhere else. With `login` (`name:password`) it
 * asks for that. `passed` has the address of each request or tunnel that it let through.
 */
export async function serveProxy(origins, login) {
  const hosts = origins.map((origin) => new URL(origin).host);
  const passed = [];
  const sockets = new Set();
  const refusal = ({ headers }, host) => {
    if (!hosts.includes(host)) return 403;
    return !login || headers['proxy-authorization'] === `Basic ${Buffer.from(login).toString('base64')}` ? 0 : 407;
  };
  const server = http.createServer((request, response) => {
    const status = refusal(request, URL.canParse(request.url) && new URL(request.url).host);
    if (status) return response.writeHead(status, { 'proxy-authenticate': 'Basic realm="office"' }).end();
    passed.push(request.url);
    const { 'proxy-authorization': _login, ...headers } = request.headers;
    const onward = http.request(request.url, { method: request.method, headers, agent: false }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    request.pipe(onward.on('error', () => response.destroy()));
  });
  server.on('connect', (request, socket) => {
    sockets.add(socket.on('error', () => {}));
    const status = refusal(request, request.url);
    const challenge = 'Proxy-Authenticate: Basic realm="office"\r\nContent-Length: 0\r\nConnection: close';
    if (status) return socket.end(`HTTP/1.1 ${status} Refused\r\n${challenge}\r\n\r\n`);
    passed.push(request.url);
    const onward = net.connect(Number(request.url.split(':')[1]), '127.0.0.1', () => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      socket.pipe(onward).pipe(socket);
    });
    sockets.add(onward.on('error', () => socket.destroy()));
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const host = `127.0.0.1:${server.address().port}`;
  return {
    host,
    passed,
    /** Stand in for the system's settings. Chromium would otherwise reach loopback directly. */
    flags: [`--proxy-server=${host}`, '--proxy-bypass-list=<-loopback>'],
    close() {
      server.close();
      server.closeAllConnections();
      for (const socket of sockets) socket.destroy();
    },
  };
}
