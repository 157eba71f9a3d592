import type { Service } from './declaration/service.ts';
import type { Objections } from './following/witnesses.ts';
import { sleep } from './latch.ts';
import { reasonOf, type Logger } from './logger.ts';
import type { JobRecord } from './operations/jobs.ts';
import { serveAsWriter } from './serve-as-writer.ts';
import { openPostgresStore } from './store/postgres-store.ts';
import type { Store } from './store/store.ts';
import { ServiceTraces } from './tracing/service-traces.ts';
import type { Tracer } from './tracing/tracer.ts';
import type { Transport } from './transport/transport.ts';

const RECONNECT_MS = 500;

/** Where a service keeps its state: in Postgres, or in a store that is given. */
type Storage = { databaseUrl: string; migrationsDir: string } | { openStore: () => Promise<Store> };

export type RunOptions = Storage & {
  service: Service;
  transport: Transport;
  logger: Logger;
  tracer?: Tracer | undefined;
};

/** Where a copy stands with its database. */
export type Standing = 'connecting' | 'standby' | 'writer';

export interface RunningService {
  standing(): Standing;
  /** Finishes the requests in flight, for a few seconds at most. The transport stays open. */
  stop(): Promise<void>;
}

/** Runs a service: as the writer whenever it can win the lock, and as a standby until then. */
export function runService(options: RunOptions): RunningService {
  const stopping = new AbortController();
  let standing: Standing = 'connecting';
  const running = keepServing(options, stopping.signal, (now) => (standing = now));
  return {
    standing: () => standing,
    stop() {
      stopping.abort();
      return running;
    },
  };
}

async function keepServing(
  options: RunOptions,
  stopping: AbortSignal,
  stand: (now: Standing) => void,
): Promise<void> {
  const { service, transport, logger, tracer } = options;
  const jobs: JobRecord = { last: null };
  const objections: Objections = new Map();
  const isStopping = (): boolean => stopping.aborted;
  let lastReason = '';
  while (!isStopping()) {
    try {
      const store = await ('openStore' in options
        ? options.openStore()
        : openPostgresStore(options, logger, stopping, () => stand('standby')));
      stand('writer');
      logger.info({ position: store.opening.head.position }, 'Serving as the writer');
      lastReason = '';
      const traces = tracer && new ServiceTraces(tracer, service.reactions);
      await serveAsWriter(
        { service, store, transport, logger, traces },
        stopping,
        jobs,
        objections,
      ).finally(() => store.close());
    } catch (error) {
      stand('connecting');
      const reason = reasonOf(error);
      if (reason !== lastReason && !isStopping()) {
        logger.warn({ reason }, 'Cannot work with Postgres; trying again');
      }
      lastReason = reason;
      await sleep(RECONNECT_MS, stopping);
    }
  }
}
