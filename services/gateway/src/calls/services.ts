import {
  COMMANDS,
  ProblemError,
  REQUESTS,
  type Idempotency,
  type Input,
  type Output,
  type Positions,
  type RequestType,
  type RuntimeInput,
  type RuntimeOutput,
  type RuntimeQueryType,
  type ServiceName,
} from '@holdfast/contracts';
import type { CallOptions, ServiceClient } from '@holdfast/runtime';

/** The services, as one request sees them. A request sends at most one command. */
export class Services {
  constructor(
    private readonly client: ServiceClient,
    /** Those that run in this shop. */
    readonly enabled: readonly ServiceName[],
    private readonly options: CallOptions,
    private readonly idempotency?: Idempotency,
  ) {}

  get connected(): boolean {
    return this.client.connected;
  }

  get seen(): Positions {
    return this.client.seen;
  }

  call<Type extends RequestType>(type: Type, input: Input<Type>): Promise<Output<Type>> {
    const { service } = REQUESTS[type];
    if (!this.enabled.includes(service)) return Promise.reject(turnedOff(service));
    const { idempotency, options } = this;
    const keyed = idempotency !== undefined && type in COMMANDS;
    return this.client
      .call(type, input, keyed ? { ...options, idempotency } : options)
      .catch((error: unknown) => this.offerAlternatives(error));
  }

  ask<Type extends RuntimeQueryType>(
    service: ServiceName,
    type: Type,
    input: RuntimeInput<Type>,
    patienceMs = Infinity,
  ): Promise<RuntimeOutput<Type>> {
    if (!this.enabled.includes(service)) return Promise.reject(turnedOff(service));
    const { correlationId } = this.options;
    const timeoutMs = Math.min(this.options.timeoutMs, patienceMs);
    return this.client.ask(service, type, input, { timeoutMs, correlationId });
  }

  /** The refusal stands whether or not alternatives can be had. */
  private async offerAlternatives(error: unknown): Promise<never> {
    if (!(error instanceof ProblemError)) throw error;
    const { code, productId } = error.problem;
    if (code !== 'INSUFFICIENT_STOCK' || productId === undefined) throw error;
    const alternatives = await this.call('FIND_ALTERNATIVES', { productId }).catch(() => []);
    throw new ProblemError({ ...error.problem, alternatives });
  }
}

function turnedOff(service: ServiceName): ProblemError {
  const detail = `The ${service} service is turned off by ${service}.enabled in the settings.`;
  return new ProblemError({ code: 'NOT_FOUND', detail });
}
