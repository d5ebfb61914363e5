import { once } from 'node:events';
import http from 'node:http';

/**
 * Serves `routes` on loopback: a path maps to HTML or to a request handler. `routes` may be changed while it runs.
 * `crossSite` is the same server under another site's name.
 */
export async function serveSite(routes = {}) {
  const server = http.createServer((request, response) => {
    const route = routes[new URL(request.url, 'http://127.0.0.1').pathname];
    if (typeof route === 'function') return route(request, response);
    if (route === undefined) return response.writeHead(404).end('Not found');
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(`<!doctype html>${route}`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  return {
    routes,
    origin: `http://127.0.0.1:${port}`,
    crossSite: `http://localhost:${port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(resolve);
        server.closeAllConnections();
      }),
  };
}
