import { ProblemError, SERVICE_NAMES, type ServiceName } from '@holdfast/contracts';
import { sleep } from '../latch.ts';
import { unavailable, type ServiceClient } from '../transport/service-client.ts';
import type { Writer } from '../writer.ts';
import { hasMark } from './frames.ts';

const PATIENCE_MS = 2000;
const ASK_AGAIN_MS = 1000;
const CONNECT_POLL_MS = 10;

/** The position that each objector has applied, and that this log lacks. It outlives a term. */
export type Objections = Map<ServiceName, number>;

export function describeObjections(name: ServiceName, objections: Objections): string | null {
  const [first] = objections;
  if (first === undefined) return null;
  const [witness, position] = first;
  return (
    `The ${name} service has halted: ${witness} has applied an event at position ${position} of ` +
    `its log, which its database lacks. It was restored to an earlier point than ${witness}. ` +
    'Stop the shop, and restore every database from one backup.'
  );
}

/**
 * A database cannot tell that it has been put back in time, but those who followed its log can.
 * One answer from each is enough for a term: a restore ends the term, and until then they can only
 * apply what this log has.
 */
export class Witnesses {
  private readonly unheard: Set<ServiceName>;

  constructor(
    private readonly writer: Pick<Writer, 'service' | 'store' | 'signal'>,
    private readonly client: Pick<ServiceClient, 'ask' | 'connected'>,
    private readonly objections: Objections,
    /** Called when the first objection is made, and when the last is withdrawn. */
    private readonly onVerdictChanged: () => void,
  ) {
    this.unheard = new Set(SERVICE_NAMES.filter((name) => name !== writer.service.name));
  }

  /** Hears those that are running. One that is down must not keep this service down too. */
  async hearFirst(): Promise<void> {
    const { signal } = this.writer;
    for (let waitedMs = 0; waitedMs < PATIENCE_MS; waitedMs += CONNECT_POLL_MS) {
      if (this.client.connected || signal.aborted) break;
      await sleep(CONNECT_POLL_MS, signal);
    }
    await this.hearAll();
  }

  /** Goes on asking those that were down, and those that object. */
  async hearTheRest(): Promise<void> {
    const { signal } = this.writer;
    while (this.unheard.size > 0) {
      await sleep(ASK_AGAIN_MS, signal);
      if (signal.aborted) return;
      await this.hearAll();
    }
  }

  agrees(witness: ServiceName): boolean {
    return !this.unheard.has(witness);
  }

  /** Throws unless the witness agrees that this log has all that it has applied. */
  async hear(witness: ServiceName): Promise<void> {
    if (this.agrees(witness)) return;
    const { service, store, signal } = this.writer;
    const options = { timeoutMs: PATIENCE_MS };
    const mark = await this.client.ask(witness, 'GET_MARK', { source: service.name }, options);
    const isWhole = await hasMark(store, mark);
    signal.throwIfAborted();
    const wasHalted = this.objections.size > 0;
    if (isWhole) {
      this.unheard.delete(witness);
      this.objections.delete(witness);
    } else this.objections.set(witness, mark.position);
    const objection = describeObjections(service.name, this.objections);
    if (wasHalted !== (objection !== null)) this.onVerdictChanged();
    if (objection !== null && !isWhole) throw new ProblemError(unavailable(objection));
  }

  private async hearAll(): Promise<void> {
    const hearings = [...this.unheard].map((witness) =>
      this.hear(witness).catch((error: unknown) => {
        if (!(error instanceof ProblemError)) throw error;
      }),
    );
    await Promise.all(hearings);
  }
}
