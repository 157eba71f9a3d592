import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { freePort } from '@holdfast/infra';
import { testFile } from '../support/test-file.ts';

interface Wire {
  client: Socket;
  server: Socket;
  state: 'flowing' | 'stalling' | 'stalled';
}

/** A network that can fail, in front of a server on loopback. */
export class Proxy {
  /** The server's URL, with the proxy's port. */
  url: string;
  /** While true, each new connection is reset. */
  isRefusing = false;
  readonly #wires = new Set<Wire>();

  static async before(serverUrl: string) {
    const proxy = new Proxy();
    const url = new URL(serverUrl);
    const serverPort = Number(url.port);
    const listener = createServer({ noDelay: true }, (client) => proxy.#join(client, serverPort));
    url.port = String(await freePort());
    await once(listener.listen(Number(url.port), '127.0.0.1'), 'listening');
    testFile.atEnd(async () => {
      listener.close();
      proxy.cut();
    });
    proxy.url = url.href;
    return proxy;
  }

  /** Resets every connection, and returns how many there were. */
  cut() {
    const count = this.#wires.size;
    for (const { client, server } of this.#wires) {
      client.resetAndDestroy();
      server.destroy();
    }
    this.#wires.clear();
    return count;
  }

  /**
   * Each open connection goes silent for good, one byte short of the client's next write, so that
   * the server is left amid a request. Neither end hears the other close. New connections work.
   */
  stall() {
    for (const wire of this.#wires) if (wire.state === 'flowing') wire.state = 'stalling';
    return this.#wires.size;
  }

  #join(client: Socket, port: number) {
    client.on('error', () => undefined);
    if (this.isRefusing) return client.resetAndDestroy();
    const server = connect({ host: '127.0.0.1', port, noDelay: true }).on('error', () => undefined);
    const wire: Wire = { client, server, state: 'flowing' };
    this.#wires.add(wire);
    client.on('data', (bytes) => {
      if (wire.state === 'flowing') server.write(bytes);
      if (wire.state !== 'stalling') return;
      server.write(bytes.subarray(0, -1));
      wire.state = 'stalled';
    });
    server.on('data', (bytes) => wire.state === 'stalled' || client.write(bytes));
    const hangUp = () => {
      if (wire.state === 'stalled') return;
      this.#wires.delete(wire);
      client.end();
      server.end();
    };
    client.on('close', hangUp);
    server.on('close', hangUp);
  }
}
