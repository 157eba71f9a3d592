import { ProblemError, type CommandType, type Input, type Output } from '@holdfast/contracts';
import type { RequestType } from '@holdfast/contracts';
import { ServiceClient } from '@holdfast/runtime';
import { watchfulLogger } from './host.ts';
import type { Network } from './network.ts';
import type { World } from './world.ts';

const TIMEOUT_MS = 1000;
const PATIENCE_MS = 90_000;

/** A client that does as the docs say: after a 503 it sends the same again, with the same key. */
export class Caller {
  readonly client: ServiceClient;

  constructor(
    private readonly world: World,
    network: Network,
  ) {
    const transport = network.transportOf(world.time.outside);
    this.client = new ServiceClient(transport, watchfulLogger(world, 'client'));
  }

  /** Null is a refusal. */
  async command<Type extends CommandType>(type: Type, input: Input<Type>) {
    const idempotency = { key: crypto.randomUUID(), fingerprint: type };
    const output = await this.persist(type, (options) =>
      this.client.call(type, input, { ...options, idempotency }),
    );
    this.world.note(`${type} ${output ? 'done' : 'refused'}`, input);
    return output;
  }

  /** For what is safe to repeat by its nature. */
  keyless<Type extends RequestType>(type: Type, input: Input<Type>): Promise<Output<Type> | null> {
    return this.persist(type, (options) => this.client.call(type, input, options));
  }

  async persist<Answer>(
    type: string,
    call: (options: { timeoutMs: number }) => Promise<Answer>,
  ): Promise<Answer | null> {
    const { world } = this;
    const untilMs = world.time.nowMs + PATIENCE_MS;
    while (world.time.nowMs < untilMs) {
      try {
        return await call({ timeoutMs: TIMEOUT_MS });
      } catch (error) {
        if (!(error instanceof ProblemError)) throw error;
        const { code, detail } = error.problem;
        if (['INTERNAL_ERROR', 'INVALID_REQUEST', 'IDEMPOTENCY_KEY_REUSED'].includes(code)) {
          world.broken('sound', `${type} was answered with ${code}: ${detail}`);
        }
        if (code !== 'UNAVAILABLE') {
          world.note(code, type);
          return null;
        }
        world.note('client retried', type);
        await world.time.sleep(world.dice.between(50, 400));
      }
    }
    world.broken('answers', `${type} has had no answer for ${PATIENCE_MS} ms`);
    return null;
  }
}
