import { PROBLEM_STATUS, ProblemError } from '@holdfast/contracts';
import type { Buyer, LIVE_LIMITS, LiveMessage, LiveRequest, Problem } from '@holdfast/contracts';
import type { Logger } from '@holdfast/runtime';
import type { WebSocket } from 'ws';
import type { Hearer } from './audience.ts';
import type { Feed } from './feed.ts';
import { readRequest } from './read-request.ts';

const MINUTE_MS = 60_000;
/** A close code is this plus the HTTP status of the problem. */
const CLOSE_CODES = 4000;

export interface Identity {
  buyer: Buyer;
  expiresAtMs: number | null;
}

export interface ConnectionParts {
  feed: Feed;
  identify: (request: Extract<LiveRequest, { type: 'auth' }>) => Promise<Identity>;
  limits: typeof LIVE_LIMITS;
  logger: Logger;
}

/** One client, from its first message to its end. */
export class Connection implements Hearer {
  private isKnown = false;
  private productIds: Set<string> | null = null;
  private hasAnsweredPing = true;
  /** For the first message, and then for the token's expiry. */
  private deadline: NodeJS.Timeout | undefined;
  /** Messages are dealt with in order, though checking a token takes time. */
  private turn: Promise<void> = Promise.resolve();
  private minute = { endsAtMs: 0, messages: 0 };

  constructor(
    private readonly socket: WebSocket,
    private readonly parts: ConnectionParts,
    identity: Identity | null,
  ) {
    const { firstMessageMs, heartbeatMs } = parts.limits;
    const heartbeat = setInterval(() => this.beat(), heartbeatMs);
    socket.on('message', (data: Buffer) => this.receive(data));
    socket.on('pong', () => (this.hasAnsweredPing = true));
    // The library closes the connection itself, with the code for what the client did wrong.
    socket.on('error', ({ message }) => parts.logger.debug({ reason: message }, 'A socket failed'));
    socket.on('close', () => {
      clearInterval(heartbeat);
      clearTimeout(this.deadline);
      parts.feed.audience.remove(this);
    });
    this.endAt(Date.now() + firstMessageMs, `No auth message came within ${firstMessageMs} ms.`);
    if (identity) this.turn = this.admit(identity);
  }

  wants(productId: string): boolean {
    return this.productIds?.has(productId) ?? true;
  }

  names(productId: string): boolean {
    return this.productIds?.has(productId) ?? false;
  }

  sendJson(json: string): void {
    if (!this.isOpen) return;
    // A close frame would only queue behind all that the client is not reading.
    if (this.socket.bufferedAmount > this.parts.limits.unsentBytes) this.socket.terminate();
    else this.socket.send(json);
  }

  private get isOpen(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  private send(message: LiveMessage): void {
    this.sendJson(JSON.stringify(message));
  }

  private receive(data: Buffer): void {
    if (!this.isOpen) return;
    const { messagesPerMinute } = this.parts.limits;
    const nowMs = performance.now();
    if (nowMs >= this.minute.endsAtMs) this.minute = { endsAtMs: nowMs + MINUTE_MS, messages: 0 };
    if (++this.minute.messages > messagesPerMinute) {
      const detail = `Over ${messagesPerMinute} messages in a minute.`;
      return this.end({ code: 'RATE_LIMITED', detail });
    }
    this.turn = this.turn.then(() => this.answer(data.toString()));
  }

  private async answer(text: string): Promise<void> {
    if (!this.isOpen) return;
    try {
      await this.carryOut(readRequest(text));
    } catch (error) {
      const problem = this.problemOf(error);
      const isHarmless = this.isKnown && problem.code === 'INVALID_REQUEST';
      if (isHarmless) this.send({ ...problem, type: 'error' });
      else this.end(problem);
    }
  }

  private async carryOut(request: LiveRequest): Promise<void> {
    if (request.type === 'auth') {
      const identity = await this.parts.identify(request);
      if (request.productIds !== undefined) this.narrowTo(request.productIds);
      return this.admit(identity);
    }
    if (!this.isKnown) {
      const detail = 'Expected {"type": "auth"} first, with a sessionId, a token or neither.';
      throw new ProblemError({ code: 'UNAUTHENTICATED', detail });
    }
    if (request.type === 'subscribe') {
      this.narrowTo(request.productIds);
      this.send({ type: 'subscribed', productIds: request.productIds });
    } else this.send({ type: 'pong' });
  }

  private narrowTo(productIds: string[] | null): void {
    this.productIds = productIds && new Set(productIds);
  }

  private async admit({ buyer, expiresAtMs }: Identity): Promise<void> {
    const { feed } = this.parts;
    if (!this.isOpen) return;
    this.isKnown = true;
    this.endAt(expiresAtMs, 'The token has expired. Connect again with a new one.');
    // `ready` is the first message, so the client hears nothing until then.
    await feed.started;
    if (this.socket.readyState !== this.socket.OPEN) return;
    feed.audience.add(this, buyer);
    this.send({ type: 'ready' });
    if (feed.isStale) this.send({ type: 'stale' });
  }

  /** It waits in steps, since a token may outlast the longest timer. */
  private endAt(atMs: number | null, detail: string): void {
    clearTimeout(this.deadline);
    if (atMs === null) return;
    const leftMs = atMs - Date.now();
    if (leftMs <= 0) return this.end({ code: 'UNAUTHENTICATED', detail });
    this.deadline = setTimeout(() => this.endAt(atMs, detail), Math.min(leftMs, MINUTE_MS));
  }

  private beat(): void {
    if (!this.hasAnsweredPing) return this.socket.terminate();
    this.hasAnsweredPing = false;
    this.socket.ping();
  }

  private end(problem: Problem): void {
    this.send({ ...problem, type: 'error' });
    this.socket.close(CLOSE_CODES + PROBLEM_STATUS[problem.code], problem.code);
  }

  private problemOf(error: unknown): Problem {
    if (error instanceof ProblemError) return error.problem;
    const stack = error instanceof Error ? error.stack : String(error);
    this.parts.logger.error({ stack }, 'A WebSocket message failed');
    return { code: 'INTERNAL_ERROR', detail: 'The gateway failed. Its log has the cause.' };
  }
}
