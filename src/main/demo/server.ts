import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { readStaticFile } from './static-files';

const HOST = '127.0.0.1';
/** Saved tests hold the shop's address, so it is the same at every start unless another program has the port. */
const USUAL_PORT = 47319;

/** The bundled demo shop, served on loopback from the first time that it is asked for. */
export class DemoServer {
  private address?: Promise<string>;
  private usualAddress?: Promise<string>;

  constructor(
    private readonly folder: string,
    private readonly usualPort = USUAL_PORT,
  ) {}

  start(): Promise<string> {
    this.address ??= this.listenAsUsual().catch(() => this.listen(0));
    return this.address;
  }

  /** Starts when an address or a script names the shop, so that its tests still work after a restart. */
  async startIfNamedIn(text: string): Promise<void> {
    if (text.includes(`http://${HOST}:${this.usualPort}/`)) await this.listenAsUsual().catch(() => undefined);
  }

  /** It is tried anew each time: the command line may have had the port for a run. */
  private listenAsUsual(): Promise<string> {
    return (this.usualAddress ??= this.listen(this.usualPort).catch((error: unknown) => {
      this.usualAddress = undefined;
      throw error;
    }));
  }

  private async listen(port: number): Promise<string> {
    const server = http.createServer((request, response) => {
      void readStaticFile(this.folder, request.url?.split('?')[0] ?? '/').then((file) => {
        if (!file) response.writeHead(404).end();
        else response.writeHead(200, { 'content-type': file.type }).end(file.content);
      });
    });
    await once(server.listen(port, HOST).unref(), 'listening');
    return `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  }
}
