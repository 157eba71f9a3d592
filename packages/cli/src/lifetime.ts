import { once } from 'node:events';

/** Aborts on SIGINT, SIGTERM or SIGHUP. Repeats are ignored: npm passes Ctrl-C on a second time. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => controller.abort());
  return controller.signal;
}

/** Runs until the signal, then stops what was started and ends the process. */
export async function runUntil(signal: AbortSignal, stop: () => Promise<void>): Promise<never> {
  // A standby with nothing to do must not leave for lack of work.
  setInterval(() => undefined, 2 ** 30);
  if (!signal.aborted) await once(signal, 'abort');
  await stop();
  process.exit(0);
}

export function exitWithFailure(error: unknown): never {
  process.stderr.write(`holdfast: ${messageOf(error)}\n`);
  process.exit(1);
}

export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && error.message === '') return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
