import {
  COMMANDS,
  ProblemError,
  REQUESTS,
  type Idempotency,
  type Input,
  type Output,
  type Positions,
  type Problem,
  type RequestedLine,
  type RequestType,
  type RuntimeInput,
  type RuntimeOutput,
  type RuntimeQueryType,
  type ServiceName,
} from '@holdfast/contracts';
import type { CallOptions, ServiceClient } from '@holdfast/runtime';
import { buyerOf, type Caller } from '../access/caller.ts';
import type { Asker } from '../cache/asker.ts';
import type { SoldOut } from '../cache/sold-out.ts';
import type { Availability, StockCache } from '../cache/stock-cache.ts';

/**
 * Inventory has applied all that these do to stock before they are answered. Any other answer may
 * show what it has yet to apply, such as a new stake, a pull or a cancellation.
 */
const APPLIED_BY_INVENTORY: ReadonlySet<RequestType> = new Set([
  'ADD_TO_CART',
  'SET_CART_ITEM',
  'REMOVE_FROM_CART',
  'RESTORE_CART',
  'MERGE_CARTS',
  'SET_CART_NOTES',
  'APPLY_COUPON',
  'REMOVE_COUPON',
  'GET_CART',
  'PURCHASE_CART',
  'PLACE_ORDER',
]);

export interface ServiceParts {
  client: ServiceClient;
  /** Those that run in this shop. */
  enabled: readonly ServiceName[];
  cache: StockCache;
  soldOut: SoldOut;
}

/** The services, as one request sees them. A request sends at most one keyed command to each. */
export class Services implements Asker {
  constructor(
    private readonly parts: ServiceParts,
    private readonly options: CallOptions,
    readonly isKeyed = false,
    private readonly idempotency?: Idempotency,
  ) {}

  get enabled(): readonly ServiceName[] {
    return this.parts.enabled;
  }

  get connected(): boolean {
    return this.parts.client.connected;
  }

  get seen(): Positions {
    return this.parts.client.seen;
  }

  get token(): Positions | undefined {
    return this.options.after;
  }

  /** For a second command to one service, which must be safe to repeat without a key. */
  withoutKey(): Services {
    return new Services(this.parts, this.options, this.isKeyed);
  }

  call<Type extends RequestType>(type: Type, input: Input<Type>): Promise<Output<Type>> {
    const answer = this.send(type, input);
    return (APPLIED_BY_INVENTORY.has(type) ? answer : this.unapplied(answer)).catch(
      (error: unknown) => this.offerAlternatives(error),
    );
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
    const answer = this.parts.client.ask(service, type, input, { timeoutMs, correlationId });
    return this.unapplied(answer);
  }

  availability(names: string[]): Promise<Availability[]> {
    return this.parts.cache.availability(this, names);
  }

  async addLine(caller: Caller, line: RequestedLine): Promise<Output<'ADD_TO_CART'>> {
    const { soldOut } = this.parts;
    const isLikely = soldOut.isLikely(this, caller, line);
    const refusal = isLikely ? await soldOut.refusalOf(this, caller, line) : null;
    if (refusal) throw await this.withAlternatives(refusal);
    try {
      return await this.send('ADD_TO_CART', { ...buyerOf(caller), items: [line] });
    } catch (error) {
      if (error instanceof ProblemError) soldOut.noteRefusal(caller, line.productId, error.problem);
      return this.offerAlternatives(error);
    }
  }

  /** For the cache. Routes use `call`, which tells the cache of what they may show. */
  send<Type extends RequestType>(type: Type, input: Input<Type>): Promise<Output<Type>> {
    const { service } = REQUESTS[type];
    if (!this.enabled.includes(service)) return Promise.reject(turnedOff(service));
    const { idempotency, options } = this;
    const keyed = idempotency !== undefined && type in COMMANDS;
    return this.parts.client.call(type, input, keyed ? { ...options, idempotency } : options);
  }

  private unapplied<Answer>(answer: Promise<Answer>): Promise<Answer> {
    return answer.finally(() => this.parts.cache.freshness.noteUnapplied());
  }

  private async offerAlternatives(error: unknown): Promise<never> {
    const isShort = error instanceof ProblemError && error.problem.code === 'INSUFFICIENT_STOCK';
    throw isShort ? await this.withAlternatives(error.problem) : error;
  }

  /** The refusal stands whether or not alternatives can be had. */
  private async withAlternatives(problem: Problem): Promise<ProblemError> {
    const { productId } = problem;
    if (productId === undefined) return new ProblemError(problem);
    const alternatives = await this.parts.cache.alternatives(this, productId).catch(() => []);
    return new ProblemError({ ...problem, alternatives });
  }
}

function turnedOff(service: ServiceName): ProblemError {
  const setting = service === 'search' ? 'marketplace' : service;
  const detail = `The ${service} service is turned off by ${setting}.enabled in the settings.`;
  return new ProblemError({ code: 'NOT_FOUND', detail });
}
