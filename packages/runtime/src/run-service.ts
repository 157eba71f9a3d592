import type { Service } from './declaration/service.ts';
import { sleep } from './latch.ts';
import { reasonOf, type Logger } from './logger.ts';
import type { JobRecord } from './operations/jobs.ts';
import { serveAsWriter } from './serve-as-writer.ts';
import { openPostgresStore } from './store/postgres-store.ts';
import { ServiceTraces } from './tracing/service-traces.ts';
import type { Tracer } from './tracing/tracer.ts';
import type { Transport } from './transport/transport.ts';

const RECONNECT_MS = 500;

export interface RunOptions {
  service: Service;
  databaseUrl: string;
  migrationsDir: string;
  transport: Transport;
  logger: Logger;
  tracer?: Tracer | undefined;
}

export interface RunningService {
  /** Finishes the requests in flight, for a few seconds at most. The transport stays open. */
  stop(): Promise<void>;
}

/** Runs a service: as the writer whenever it can win the lock, and as a standby until then. */
export function runService(options: RunOptions): RunningService {
  const stopping = new AbortController();
  const running = keepServing(options, stopping.signal);
  return {
    stop() {
      stopping.abort();
      return running;
    },
  };
}

async function keepServing(options: RunOptions, stopping: AbortSignal): Promise<void> {
  const { service, transport, logger, tracer } = options;
  const jobs: JobRecord = { last: null };
  const isStopping = (): boolean => stopping.aborted;
  let lastReason = '';
  while (!isStopping()) {
    try {
      const store = await openPostgresStore(options, logger, stopping);
      logger.info({ position: store.opening.head.position }, 'Serving as the writer');
      lastReason = '';
      const traces = tracer && new ServiceTraces(tracer, service.reactions);
      await serveAsWriter({ service, store, transport, logger, traces }, stopping, jobs).finally(
        () => store.close(),
      );
    } catch (error) {
      const reason = reasonOf(error);
      if (reason !== lastReason && !isStopping()) {
        logger.warn({ reason }, 'Cannot work with Postgres; trying again');
      }
      lastReason = reason;
      await sleep(RECONNECT_MS, stopping);
    }
  }
}
