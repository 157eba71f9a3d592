import type { Latch } from '../latch.ts';
import type { Logger } from '../logger.ts';
import type { Span, TracedCall } from '../tracing/tracer.ts';
import type { RateLimit } from '../workers/pace.ts';
import type { Draft } from './draft.ts';
import type { Reader } from './reader.ts';
import type { Table } from './table.ts';

export interface PaceTerms {
  /** Names the stored record. One pacer at a time may use it. */
  name: string;
  limit: RateLimit | null;
  /** How long to send nothing after this failure, if it asks for a pause. */
  pauseAfterMs: (error: unknown) => number | null;
}

/** Keeps requests within a rate limit, first come first served, across restarts too. */
export interface Pacer {
  /** Resolves when a request could start, and takes no slot. */
  whenFree(): Promise<void>;
  run<Result>(request: () => Promise<Result>): Promise<Result>;
}

export interface WorkerContext {
  reader: Reader;
  logger: Logger;
  /** The worker must return soon after this aborts. */
  signal: AbortSignal;
  /** Decides in the write loop, and resolves after the commit. */
  execute: <Value>(decide: (draft: Draft) => Value, correlationId?: string) => Promise<Value>;
  /** A latch that rings after each commit that changes one of the tables. */
  watch: (...tables: Table[]) => Latch;
  pacer: (terms: PaceTerms) => Pacer;
  /** Removes a person's parked messages, and their idempotency records up to a time. */
  forgetRequests: (owner: string, untilMs: number) => Promise<void>;
  /** Gives nothing unless the event that called for this side effect is traced. */
  startSpan: (call: TracedCall) => Span | undefined;
}

/** A side effect. It reads its work from the read model, and reports back through `execute`. */
export type Worker = (context: WorkerContext) => Promise<void>;
