import type { Reader } from './declaration/reader.ts';
import type { Service } from './declaration/service.ts';
import type { Logger } from './logger.ts';
import type { WriteLoop } from './loop/write-loop.ts';
import type { Store } from './store/store.ts';
import type { ServiceTraces } from './tracing/service-traces.ts';
import type { Transport } from './transport/transport.ts';

/** What the parts of a service share while this instance holds the lock. */
export interface Writer {
  service: Service;
  store: Store;
  loop: WriteLoop;
  reader: Reader;
  transport: Transport;
  logger: Logger;
  /** Unset while tracing is off. */
  traces?: ServiceTraces | undefined;
  /** Why this term writes nothing: the log lacks what another service has applied. */
  objection: string | null;
  /** Aborts when the lock is lost or given up. */
  signal: AbortSignal;
}
