import {
  COMMANDS,
  ProblemError,
  type Idempotency,
  type Input,
  type Output,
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

  call<Type extends RequestType>(type: Type, input: Input<Type>): Promise<Output<Type>> {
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
  ): Promise<RuntimeOutput<Type>> {
    const { timeoutMs, correlationId } = this.options;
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
