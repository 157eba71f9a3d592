import type { Service } from './declaration/service.ts';
import { sleep } from './latch.ts';
import { reasonOf, type Logger } from './logger.ts';
import { serveAsWriter } from './serve-as-writer.ts';
import { openPostgresStore } from './store/postgres-store.ts';
import type { Transport } from './transport/transport.ts';

const RECONNECT_MS = 500;

export interface RunOptions {
  service: Service;
  databaseUrl: string;
  transport: Transport;
  logger: Logger;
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
  const { service, databaseUrl, transport, logger } = options;
  const isStopping = (): boolean => stopping.aborted;
  let lastReason = '';
  while (!isStopping()) {
    try {
      const store = await openPostgresStore(service.name, databaseUrl, logger, stopping);
      logger.info({ position: store.opening.head.position }, 'Serving as the writer');
      lastReason = '';
      await serveAsWriter({ service, store, transport, logger }, stopping).finally(() =>
        store.close(),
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
