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
  const shop = { stock: expected, isPricedRight: contender.isPricedRight ?? (() => true) };
  let turn = 0;
  const size = { clients, seconds, signal };
  const { cpuUsed, ...load } = await sendLoad(contender.url, size, (connection) =>
    visit(connection, shop, turn++),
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

/** All services at once, as `holdfast rebuild` does, from the first job's start to the last's end. */
export async function rebuildRound(holdfast: Holdfast, signal: AbortSignal): Promise<Round> {
  const expected = await holdfast.stock();
  const services = await holdfast.services();
  const cpuUsed = startCpuClock();
  const jobs = await Promise.all(
    services.map(({ name }) => holdfast.operator('POST', `/v1/admin/services/${name}/rebuild`)),
  );
  const haveEnded = async () => {
    (await holdfast.services()).forEach(({ name, position, job }, index) => {
      // A service that is too busy to answer has no position.
      if (position === null) return;
      if (job?.id !== jobs[index].id) throw new Error(`${name} restarted during its rebuild.`);
      jobs[index] = job;
    });
    return jobs.every(({ state }) => state !== 'running');
  };
  await waitUntil('the rebuilds', haveEnded, signal);
  services.forEach(({ name, position }, index) => {
    const job = jobs[index];
    if (job.state !== 'done' || job.position < position!) {
      throw new Error(`${name} rebuilt ${job.position} of ${position} events: ${job.error}`);
    }
  });
  const startMs = Math.min(...jobs.map(({ startedAt }) => Date.parse(startedAt)));
  const endMs = Math.max(...jobs.map(({ endedAt }) => Date.parse(endedAt)));
  await holdfast.catchUp();
  const cpu = cpuUsed();
  requireStock(`After a rebuild, ${holdfast.name}`, await holdfast.stock(), expected);
  const count = jobs.reduce((sum, { position }) => sum + position, 0);
  return { count, seconds: (endMs - startMs) / 1000, cpu };
}
