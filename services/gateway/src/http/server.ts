import { once } from 'node:events';
import { createServer, IncomingMessage, ServerResponse, type Server } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { reasonOf } from '@holdfast/runtime';
import type { Request, Response } from 'express';
import type { App } from './app.ts';
import { PROBLEM_TYPE, toProblemDetails } from './problem-details.ts';

const MAX_HEADER_BYTES = 64 * 1024;
const RECEIVE_TIMEOUT_MS = 30_000;
/** Longer than load balancers keep theirs, so that they never reuse a closing connection. */
const KEEP_ALIVE_MS = 75_000;
const BACKLOG = 4096;
const FLUSH_TIMEOUT_MS = 1_000;

export interface Listening {
  url: string;
  /** Takes no more connections, and ends those that are open once the work is done. */
  closeAfter(work: Promise<unknown>): Promise<void>;
}

export interface WebSockets {
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void>;
}

export async function listen(
  app: App,
  host: string,
  port: number,
  webSockets: WebSockets,
  maxConnections: number,
): Promise<Listening> {
  const server = serverFor(app).on('clientError', refuseMalformed);
  server.maxConnections = maxConnections;
  server.on('drop', () => server.closeIdleConnections());
  server.on('upgrade', (request, socket, head) => void webSockets.upgrade(request, socket, head));
  try {
    await once(server.listen({ host, port, backlog: BACKLOG }), 'listening');
  } catch (error) {
    const advice = 'Set HOLDFAST_HOST or HOLDFAST_PORT to one that is free.';
    const message = `Cannot listen on ${host}, port ${port} (${reasonOf(error)}). ${advice}`;
    throw new Error(message, { cause: error });
  }
  const address = server.address() as AddressInfo;
  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${address.port}`,
    async closeAfter(work) {
      const closed = new Promise((resolve) => server.close(resolve));
      await work;
      const timer = setTimeout(() => server.closeAllConnections(), FLUSH_TIMEOUT_MS);
      await closed;
      clearTimeout(timer);
    },
  };
}

/**
 * Express changes the prototype of each request and response, which makes V8 slow in all code
 * that touches them. These are born with that prototype, so there is nothing to change.
 */
function serverFor(app: App): Server {
  class AppRequest extends IncomingMessage {
    declare private offersUpgrade: boolean;

    /** Node asks this. A request that offers another protocol, as Java's offer h2c, stays HTTP. */
    get upgrade(): boolean {
      if (!this.offersUpgrade) return false;
      return this.method === 'CONNECT' || this.headers.upgrade?.toLowerCase() === 'websocket';
    }

    set upgrade(isOffered: boolean) {
      this.offersUpgrade = isOffered;
    }
  }
  class AppResponse<Asked extends IncomingMessage> extends ServerResponse<Asked> {}
  const { express } = app;
  express.request = Object.setPrototypeOf(AppRequest.prototype, express.request) as Request;
  express.response = Object.setPrototypeOf(AppResponse.prototype, express.response) as Response;
  return createServer(
    {
      IncomingMessage: AppRequest,
      ServerResponse: AppResponse,
      maxHeaderSize: MAX_HEADER_BYTES,
      headersTimeout: RECEIVE_TIMEOUT_MS,
      requestTimeout: RECEIVE_TIMEOUT_MS,
      connectionsCheckingInterval: RECEIVE_TIMEOUT_MS / 6,
      keepAliveTimeout: KEEP_ALIVE_MS,
    },
    (request, response) =>
      app.handle(request as unknown as Request, response as unknown as Response),
  );
}

function refuseMalformed(error: NodeJS.ErrnoException, socket: Duplex): void {
  if (!socket.writable) return void socket.destroy();
  const body = JSON.stringify(
    toProblemDetails({ code: 'INVALID_REQUEST', detail: describeMalformed(error) }),
  );
  const head = [
    'HTTP/1.1 400 Bad Request',
    'Connection: close',
    `Content-Type: ${PROBLEM_TYPE}`,
    `Content-Length: ${Buffer.byteLength(body)}`,
  ];
  socket.end(`${head.join('\r\n')}\r\n\r\n${body}`, () => socket.destroy());
}

function describeMalformed({ code, message }: NodeJS.ErrnoException): string {
  switch (code) {
    case 'HPE_HEADER_OVERFLOW':
      return `The URL and headers are over the limit of ${MAX_HEADER_BYTES} bytes.`;
    case 'ERR_HTTP_REQUEST_TIMEOUT':
      return `The request did not arrive whole within ${RECEIVE_TIMEOUT_MS / 1000} s.`;
    default:
      return `The request is not valid HTTP (${message}).`;
  }
}
