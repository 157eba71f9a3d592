import {
  ProblemError,
  replyMessage,
  REQUESTS,
  SERVICE_NAMES,
  type Idempotency,
  type Input,
  type Output,
  type Positions,
  type Problem,
  type RequestEnvelope,
  type RequestType,
  type RuntimeInput,
  type RuntimeOutput,
  type RuntimeQueryType,
  type ServiceName,
} from '@holdfast/contracts';
import { v4 as uuid } from 'uuid';
import type { Logger } from '../logger.ts';
import { parseMessage } from './parse-message.ts';
import { jsonArray, TickBatch } from './tick-batch.ts';
import { requestAddress, type Transport } from './transport.ts';

export interface CallOptions {
  timeoutMs: number;
  correlationId?: string;
  traceparent?: string | undefined;
  idempotency?: Idempotency;
  /** The answer must be at least this new, besides all that this client has seen. */
  after?: Positions;
}

interface OpenCall {
  resolve: (output: unknown) => void;
  reject: (error: ProblemError) => void;
  timer: NodeJS.Timeout;
}

/**
 * Calls services over the transport. A call that is refused or unanswered throws a ProblemError.
 * No answer is older than one that this client has had before, from whichever service.
 */
export class ServiceClient {
  private readonly replyTo = `replies.${uuid()}`;
  private readonly openCalls = new Map<number, OpenCall>();
  private readonly outgoing = new TickBatch<{ id: number; json: string }>((address, items) =>
    this.sendBatch(address, items),
  );
  private readonly stopListening: () => void;
  private listening = false;
  private lastId = 0;
  private seenPositions: Positions = {};

  constructor(
    private readonly transport: Transport,
    private readonly logger: Logger,
  ) {
    this.stopListening = transport.listen(this.replyTo, {
      onMessage: (body) => this.receive(body),
      onListening: () => (this.listening = true),
      onInterrupted: () => this.interrupt('The connection to RabbitMQ was lost.'),
    });
  }

  get connected(): boolean {
    return this.listening && this.transport.connected;
  }

  /** The furthest positions in any reply so far. A new object each time that they advance. */
  get seen(): Positions {
    return this.seenPositions;
  }

  call<Type extends RequestType>(
    type: Type,
    input: Input<Type>,
    options: CallOptions,
  ): Promise<Output<Type>> {
    const after = furthest(this.seenPositions, options.after ?? {});
    const output = this.request(REQUESTS[type].service, type, input, { ...options, after });
    return output as Promise<Output<Type>>;
  }

  /** Asks what the runtime answers for every service. */
  ask<Type extends RuntimeQueryType>(
    service: ServiceName,
    type: Type,
    input: RuntimeInput<Type>,
    options: CallOptions,
  ): Promise<RuntimeOutput<Type>> {
    return this.request(service, type, input, options) as Promise<RuntimeOutput<Type>>;
  }

  close(): void {
    this.stopListening();
    this.interrupt('This process is stopping.');
  }

  private request(
    service: ServiceName,
    type: string,
    input: unknown,
    { correlationId = uuid(), ...options }: CallOptions,
  ): Promise<unknown> {
    if (!this.connected) {
      return Promise.reject(new ProblemError(unavailable('RabbitMQ cannot be reached.')));
    }
    const id = ++this.lastId;
    const envelope: RequestEnvelope = { id, type, input, correlationId, ...options };
    return new Promise((resolve, reject) => {
      this.outgoing.add(requestAddress(service), { id, json: JSON.stringify(envelope) });
      const timer = setTimeout(() => {
        this.fail(id, `The ${service} service did not answer within ${options.timeoutMs} ms.`);
      }, options.timeoutMs);
      this.openCalls.set(id, { resolve, reject, timer });
    });
  }

  private sendBatch(address: string, items: { id: number; json: string }[]): void {
    const ids = items.map(({ id }) => id);
    const body = `{"replyTo":"${this.replyTo}","requests":${jsonArray(items)}}`;
    this.transport.send(address, body, () => {
      const service = SERVICE_NAMES.find((name) => requestAddress(name) === address) ?? address;
      for (const id of ids) this.fail(id, `The ${service} service is not running.`);
    });
  }

  private receive(body: string): void {
    const parsed = parseMessage(replyMessage, body);
    if ('reason' in parsed) return this.logger.warn(parsed, 'Dropped a reply');
    this.seenPositions = furthest(this.seenPositions, parsed.message.positions);
    for (const { id, output, problem } of parsed.message.replies) {
      const call = this.take(id);
      if (problem) call?.reject(new ProblemError(problem));
      else call?.resolve(output);
    }
  }

  private interrupt(reason: string): void {
    this.listening = false;
    for (const id of this.openCalls.keys()) this.fail(id, reason);
  }

  private fail(id: number, reason: string): void {
    this.take(id)?.reject(new ProblemError(unavailable(reason)));
  }

  private take(id: number): OpenCall | undefined {
    const call = this.openCalls.get(id);
    this.openCalls.delete(id);
    clearTimeout(call?.timer);
    return call;
  }
}

export function unavailable(detail: string): Problem {
  return { code: 'UNAVAILABLE', detail };
}

function furthest(known: Positions, other: Positions): Positions {
  let result = known;
  for (const name of SERVICE_NAMES) {
    const position = other[name] ?? 0;
    if (position > (known[name] ?? 0)) result = { ...result, [name]: position };
  }
  return result;
}
