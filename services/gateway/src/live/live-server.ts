import { STATUS_CODES, type IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { LIVE_PATH, ProblemError, type LIVE_LIMITS, type Problem } from '@holdfast/contracts';
import { reasonOf, unavailable } from '@holdfast/runtime';
import type { Request } from 'express';
import { decodeJwt } from 'jose';
import { WebSocketServer, type WebSocket } from 'ws';
import type { Authenticator } from '../access/authenticator.ts';
import { buyerOf, type Caller } from '../access/caller.ts';
import { PROBLEM_TYPE, problemHeaders, toProblemDetails } from '../http/problem-details.ts';
import { addressKey, type RateLimit } from '../limits/rate-limit.ts';
import { Connection, type ConnectionParts, type Identity } from './connection.ts';
import { Feed, type FeedParts } from './feed.ts';

const GOING_AWAY = 1001;
const CLOSE_TIMEOUT_MS = 1000;

export interface LiveParts extends FeedParts {
  authenticator: Authenticator;
  rateLimit: RateLimit | null;
  maxConnections: number;
  limits: typeof LIVE_LIMITS;
}

/** The WebSocket. It takes no cookie, so a page of another origin can borrow nobody's identity. */
export class LiveServer {
  private readonly server: WebSocketServer;
  private feed: Feed | null = null;
  private isStopping = false;

  constructor(private readonly parts: LiveParts) {
    this.server = new WebSocketServer({ noServer: true, maxPayload: parts.limits.messageBytes });
    this.server.on('wsClientError', ({ message }, socket) => {
      refuse(socket, { code: 'INVALID_REQUEST', detail: `${message}.` });
    });
  }

  async upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    socket.on('error', () => socket.destroy());
    try {
      if (request.url?.split('?')[0] !== LIVE_PATH) {
        throw new ProblemError({ code: 'NOT_FOUND', detail: `The WebSocket is at ${LIVE_PATH}.` });
      }
      // The server's requests are born as Express's, whose `ip` heeds api.trustProxy.
      const address = addressKey((request as Request).ip);
      const identity = await this.identifyByHeaders(request, address);
      this.requireRoom();
      this.server.handleUpgrade(request, socket, head, (opened) => {
        this.accept(opened, address, identity);
      });
    } catch (error) {
      if (error instanceof ProblemError) {
        refuse(socket, error.problem);
        return;
      }
      this.parts.logger.error({ reason: reasonOf(error) }, 'A WebSocket could not be opened');
      socket.destroy();
    }
  }

  includes(owner: string): boolean {
    return this.feed?.audience.includes(owner) ?? false;
  }

  /** Tells each client to go elsewhere, and drops those that do not answer. */
  async stop(): Promise<void> {
    this.isStopping = true;
    const { clients } = this.server;
    const closed = new Promise((resolve) => this.server.close(resolve));
    for (const socket of clients) socket.close(GOING_AWAY, 'The gateway is stopping.');
    const timer = setTimeout(() => clients.forEach((each) => each.terminate()), CLOSE_TIMEOUT_MS);
    await closed;
    clearTimeout(timer);
  }

  private requireRoom(): void {
    const { maxConnections } = this.parts;
    if (this.isStopping) throw new ProblemError(unavailable('The gateway is stopping.'));
    if (this.server.clients.size < maxConnections) return;
    throw new ProblemError(unavailable(`The gateway has its ${maxConnections} WebSockets open.`));
  }

  private accept(socket: WebSocket, address: string, identity: Identity | null): void {
    const { limits, logger } = this.parts;
    const feed = (this.feed ??= new Feed(this.parts));
    const identify: ConnectionParts['identify'] = ({ token, sessionId }) =>
      this.identify(token ? `Bearer ${token}` : undefined, sessionId ?? undefined, address);
    new Connection(socket, { feed, identify, limits, logger }, identity);
    socket.on('close', () => {
      if (this.server.clients.size > 0) return;
      feed.stop();
      this.feed = null;
    });
  }

  private async identifyByHeaders(
    { headers }: IncomingMessage,
    address: string,
  ): Promise<Identity | null> {
    const sessionId = headers['x-session-id']?.toString();
    if (headers.authorization !== undefined || sessionId !== undefined) {
      return this.identify(headers.authorization, sessionId, address);
    }
    this.parts.rateLimit?.count(address, performance.now());
    return null;
  }

  /** It counts against the rate limit as a request with these credentials does. */
  private async identify(
    authorization: string | undefined,
    sessionId: string | undefined,
    address: string,
  ): Promise<Identity> {
    const { authenticator, rateLimit } = this.parts;
    let caller: Caller | undefined;
    try {
      caller = await authenticator.identify({ authorization, sessionId });
      const token = caller.id === null ? undefined : authorization?.replace(/^Bearer +/i, '');
      const expiry = token === undefined ? undefined : decodeJwt(token).exp;
      return { buyer: buyerOf(caller), expiresAtMs: expiry === undefined ? null : expiry * 1000 };
    } finally {
      if (caller?.type !== 'operator') {
        rateLimit?.count(caller?.type === 'customer' ? caller.owner : address, performance.now());
      }
    }
  }
}

function refuse(socket: Duplex, problem: Problem): void {
  const details = toProblemDetails(problem);
  const body = JSON.stringify(details);
  const headers = {
    ...problemHeaders(details),
    Connection: 'close',
    'Content-Type': PROBLEM_TYPE,
    'Content-Length': Buffer.byteLength(body),
  };
  const head = [
    `HTTP/1.1 ${details.status} ${STATUS_CODES[details.status] ?? ''}`,
    ...Object.entries(headers).map(([name, value]) => `${name}: ${value}`),
  ];
  socket.end(`${head.join('\r\n')}\r\n\r\n${body}`, () => socket.destroy());
}
