import { stackCpuMs } from './processes.ts';

export interface Cost {
  wallMs: number;
  cpuMs: number;
}

/** The cost of each of the things that the work does. */
export async function costOf(count: number, work: () => Promise<unknown>): Promise<Cost> {
  const [cpuBeforeMs, startMs] = [stackCpuMs(), performance.now()];
  await work();
  const wallMs = performance.now() - startMs;
  return { wallMs: wallMs / count, cpuMs: (stackCpuMs() - cpuBeforeMs) / count };
}

export async function medianOfThree(measure: () => Promise<Cost>): Promise<Cost> {
  const costs = [await measure(), await measure(), await measure()];
  const median = (key: keyof Cost) => costs.map((cost) => cost[key]).sort((a, b) => a - b)[1];
  return { wallMs: median('wallMs'), cpuMs: median('cpuMs') };
}

export function less(whole: Cost, part: Cost): Cost {
  return { wallMs: whole.wallMs - part.wallMs, cpuMs: whole.cpuMs - part.cpuMs };
}
