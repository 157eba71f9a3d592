import {
  ProblemError,
  requestMessage,
  type Positions,
  type Problem,
  type Reply,
  type RequestEnvelope,
} from '@holdfast/contracts';
import { Latch } from '../latch.ts';
import { reasonOf } from '../logger.ts';
import { WriterStopped } from '../loop/write-loop.ts';
import { isOutage } from '../store/outage.ts';
import { unavailable } from '../transport/service-client.ts';
import { jsonArray, TickBatch } from '../transport/tick-batch.ts';
import { requestAddress } from '../transport/transport.ts';
import type { Writer } from '../writer.ts';
import { noteAnswer } from './note-answer.ts';
import { parseOrPark } from './parking.ts';
import { requestHandlers, whyNotServing } from './request-handlers.ts';
import type { Answerers, RequestHandler } from './request-handlers.ts';

const MAX_REQUESTS_IN_FLIGHT = 20_000;
/** RabbitMQ 4 refuses messages above 16 MiB. */
const MAX_REPLY_BYTES = 14 * 1024 * 1024;

/** Answers each request exactly once, with its output or a problem. */
export class RequestServer {
  private readonly handlers: Map<string, RequestHandler>;
  private readonly replies = new TickBatch((address, items) => this.send(address, items));
  private readonly stopListening: () => void;
  private readonly drained = new Latch();
  private inFlight = 0;
  private isClosing = false;

  constructor(
    private readonly writer: Writer,
    private readonly parts: Answerers,
  ) {
    const address = requestAddress(writer.service.name);
    this.handlers = requestHandlers(writer, parts);
    this.stopListening = writer.transport.listen(address, {
      onMessage: (body) => {
        const message = parseOrPark(requestMessage, address, body, writer);
        message?.requests.forEach((request) => void this.answer(request, message.replyTo));
      },
    });
  }

  /** Turns new requests away, and gives those in flight this long to end. */
  async drain(timeoutMs: number): Promise<void> {
    this.isClosing = true;
    if (this.inFlight > 0) await this.drained.wait(timeoutMs);
  }

  close(): void {
    this.stopListening();
    this.replies.flush();
  }

  private async answer(request: RequestEnvelope, replyTo: string): Promise<void> {
    this.inFlight += 1;
    const span = this.writer.traces?.answering(request);
    let json: string;
    let problem: Problem | undefined;
    try {
      json = sendable({ id: request.id, output: await this.handle(request) });
    } catch (error) {
      problem = this.problemOf(error, request);
      json = sendable({ id: request.id, problem });
    }
    noteAnswer(this.writer.logger, request, problem, span);
    this.replies.add(replyTo, { json });
    this.inFlight -= 1;
    if (this.isClosing && this.inFlight === 0) this.drained.ring();
  }

  private async handle(request: RequestEnvelope): Promise<unknown> {
    const { name } = this.writer.service;
    const handler = this.handlers.get(request.type);
    if (!handler) {
      const outage = whyNotServing(this.writer);
      if (outage !== null) throw new ProblemError(unavailable(outage));
      const detail = `The ${name} service knows no request ${JSON.stringify(request.type)}.`;
      throw new ProblemError({ code: 'INVALID_REQUEST', detail });
    }
    if (this.isClosing) throw new WriterStopped();
    if (this.inFlight > MAX_REQUESTS_IN_FLIGHT) {
      throw new ProblemError(unavailable(`The ${name} service has too much to do.`));
    }
    const untilMs = Date.now() + request.timeoutMs;
    const { room, followers } = this.parts;
    const { after } = request;
    if (after && !room.hasReached(after)) {
      this.requireFollowing(after);
      for (const follower of followers) follower.hurryTo(after[follower.source] ?? 0);
      await room.awaitPositions(after, untilMs);
    }
    return handler(request, untilMs);
  }

  private requireFollowing(wanted: Positions): void {
    for (const { source, position, error } of this.parts.followers.map(({ status }) => status)) {
      if (error === null || position >= (wanted[source] ?? 0)) continue;
      const detail = `The ${this.writer.service.name} service has stopped following ${source}.`;
      throw new ProblemError(unavailable(detail));
    }
  }

  private problemOf(error: unknown, { type, correlationId }: RequestEnvelope): Problem {
    const { service, logger, signal } = this.writer;
    if (error instanceof ProblemError) return error.problem;
    if (error instanceof WriterStopped || signal.aborted || isOutage(error)) {
      return unavailable(`The ${service.name} service is stopping, or has lost its database.`);
    }
    logger.error({ type, correlationId, reason: reasonOf(error) }, 'A request failed');
    return { code: 'INTERNAL_ERROR', detail: `The ${service.name} service failed. See its log.` };
  }

  private send(address: string, replies: { json: string }[]): void {
    const { service, loop, transport } = this.writer;
    const positions: Positions = { [service.name]: loop.head.position };
    for (const { status } of this.parts.followers) positions[status.source] = status.position;
    const body = `{"positions":${JSON.stringify(positions)},"replies":${jsonArray(replies)}}`;
    transport.send(address, body);
  }
}

function sendable(reply: Reply): string {
  const json = JSON.stringify(reply);
  if (json.length * 3 < MAX_REPLY_BYTES || Buffer.byteLength(json) < MAX_REPLY_BYTES) return json;
  const detail = 'The answer would be too large. Ask for fewer items at a time.';
  throw new ProblemError({ code: 'INVALID_REQUEST', detail });
}
