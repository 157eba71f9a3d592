import { setMaxListeners } from 'node:events';
import type { Worker, WorkerContext } from '../declaration/worker.ts';
import { Latch, sleep } from '../latch.ts';
import { reasonOf } from '../logger.ts';
import { forgetRequests } from '../requests/forget-requests.ts';
import type { Writer } from '../writer.ts';
import { StoredPacer } from './pacer.ts';

const RESTART_MS = 1000;

/** Runs a worker until `stopping` aborts, and starts it afresh if it fails. */
export async function keepWorking(
  worker: Worker,
  writer: Writer,
  stopping: AbortSignal,
): Promise<void> {
  while (!stopping.aborted) {
    const run = new AbortController();
    const abort = (): void => run.abort();
    setMaxListeners(0, run.signal);
    stopping.addEventListener('abort', abort);
    try {
      await worker(contextOf(writer, run.signal));
      return;
    } catch (error) {
      if (!run.signal.aborted) writer.logger.error({ reason: reasonOf(error) }, 'A worker failed');
    } finally {
      abort();
      stopping.removeEventListener('abort', abort);
    }
    await sleep(RESTART_MS, stopping);
  }
}

function contextOf(writer: Writer, signal: AbortSignal): WorkerContext {
  const { reader, logger, loop } = writer;
  return {
    reader,
    logger,
    signal,
    execute: (decide, correlationId) => loop.execute(decide, correlationId),
    watch(...tables) {
      const latch = new Latch(signal);
      const stopWatching = loop.onCommit(({ changes }) => {
        if (tables.some((table) => changes.of(table).size > 0)) latch.ring();
      });
      signal.addEventListener('abort', stopWatching);
      signal.addEventListener(
        'abort',
        loop.onTablesReplaced(() => latch.ring()),
      );
      return latch;
    },
    startSpan: (call) => writer.traces?.calling(call),
    forgetRequests: (owner, untilMs) => forgetRequests(writer, owner, untilMs),
    pacer: (terms) => new StoredPacer(terms, writer, signal),
  };
}
