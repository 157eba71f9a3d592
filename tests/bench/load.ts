import { Connection } from './connection.ts';
import { startCpuClock, type CpuTimes } from './processes.ts';

export const CLIENTS = 256;

export interface Load {
  count: number;
  seconds: number;
  p50Ms: number;
  p99Ms: number;
  /** Since the first visit. */
  cpuUsed: () => CpuTimes;
}

/**
 * Each client begins its next visit when its last has ended, until the time is up. The clock stops
 * with the last answer, so that none is cut off and the answers can be compared with the stock.
 */
export async function sendLoad(
  url: string,
  { clients, seconds, signal }: { clients: number; seconds: number; signal: AbortSignal },
  visit: (connection: Connection) => Promise<void>,
): Promise<Load> {
  const connections = Array.from({ length: clients }, () => new Connection(url));
  try {
    // A busy server is slow to accept, so only an answer shows that a connection is ready.
    await Promise.all(connections.map((connection) => connection.get('/health')));
    const cpuUsed = startCpuClock();
    const waitsMs: number[] = [];
    const startMs = performance.now();
    const keepVisiting = async (connection: Connection) => {
      for (let nowMs = performance.now(); nowMs - startMs < seconds * 1000;) {
        signal.throwIfAborted();
        const sentMs = nowMs;
        await visit(connection);
        nowMs = performance.now();
        waitsMs.push(nowMs - sentMs);
      }
    };
    await Promise.all(connections.map(keepVisiting));
    return {
      count: waitsMs.length,
      seconds: (performance.now() - startMs) / 1000,
      p50Ms: percentile(waitsMs, 50),
      p99Ms: percentile(waitsMs, 99),
      cpuUsed,
    };
  } finally {
    for (const connection of connections) connection.close();
  }
}

/** By nearest rank. */
export function percentile(values: number[], percent: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.ceil((sorted.length * percent) / 100) - 1] ?? NaN;
}
