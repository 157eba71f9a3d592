import { reasonOf } from '@holdfast/runtime';
import type { Case } from './cases.ts';
import { requireStock } from './catalog.ts';
import type { Contender } from './contender.ts';
import type { Holdfast } from './holdfast.ts';
import { sendLoad } from './load.ts';
import { startCpuClock, type CpuTimes } from './processes.ts';
import { waitUntil } from './wait-until.ts';

export interface Round {
  count: number;
  seconds: number;
  p50Ms?: number;
  p99Ms?: number;
  /** From the last answer until all that it caused was published and followed. */
  catchUpMs?: number;
  /** Those that the round logged. */
  events?: number;
  /** Until the server had caught up. */
  cpu: CpuTimes;
}

export async function loadRound(
  contender: Contender,
  { clients, visit }: Case,
  seconds: number,
  signal: AbortSignal,
): Promise<Round> {
  const expected = await contender.stock();
  const eventsBefore = (await contender.eventCount?.()) ?? 0;
  let turn = 0;
  const size = { clients, seconds, signal };
  const { cpuUsed, ...load } = await sendLoad(contender.url, size, (connection) =>
    visit(connection, expected, turn++),
  ).catch((cause: unknown) => {
    throw new Error(`${contender.name}: ${reasonOf(cause)}`, { cause });
  });
  const endMs = performance.now();
  await contender.catchUp?.();
  const catchUpMs = contender.catchUp && performance.now() - endMs;
  const cpu = cpuUsed();
  const events = contender.eventCount && (await contender.eventCount()) - eventsBefore;
  requireStock(contender.name, await contender.stock(), expected);
  return { ...load, catchUpMs, events, cpu };
}

/** One service after another, as `holdfast rebuild` does, each timed by its own job. */
export async function rebuildRound(holdfast: Holdfast, signal: AbortSignal): Promise<Round> {
  const expected = await holdfast.stock();
  const cpuUsed = startCpuClock();
  let [count, seconds] = [0, 0];
  for (const { name, position } of await holdfast.services()) {
    let job = await holdfast.operator('POST', `/v1/admin/services/${name}/rebuild`);
    const { id } = job;
    const hasEnded = async () => {
      const service = (await holdfast.services()).find((each) => each.name === name)!;
      // A service that is too busy to answer has no position.
      if (service.position !== null) job = service.job;
      if (job?.id !== id) throw new Error(`${name} restarted during its rebuild.`);
      return job.state !== 'running';
    };
    await waitUntil(`the rebuild of ${name}`, hasEnded, signal);
    if (job.state !== 'done' || job.position < position!) {
      throw new Error(`${name} rebuilt ${job.position} of ${position} events: ${job.error}`);
    }
    count += job.position;
    seconds += (Date.parse(job.endedAt) - Date.parse(job.startedAt)) / 1000;
  }
  await holdfast.catchUp();
  const cpu = cpuUsed();
  requireStock(`After a rebuild, ${holdfast.name}`, await holdfast.stock(), expected);
  return { count, seconds, cpu };
}
