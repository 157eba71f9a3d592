import autocannon from 'autocannon';
import { PRODUCT_ID, type Contender } from './contender.ts';

export const CLIENTS = 256;

export interface Round {
  adds: number;
  perSecond: number;
  p50Ms: number;
  p99Ms: number;
}

/**
 * Adds one unit, each time as a new guest. A round is a number of requests and not a time, so that
 * none is cut off and the answers can be compared with the stock that is held.
 */
export async function addToCarts(
  { name, url }: Contender,
  roughCount: number,
  signal: AbortSignal,
): Promise<Round> {
  signal.throwIfAborted();
  const adds = Math.ceil(roughCount / CLIENTS) * CLIENTS;
  const latenciesMs: number[] = [];
  const startMs = performance.now();
  let endMs = startMs;
  const run = autocannon({
    url: `${url}/v1/cart/items`,
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ productId: PRODUCT_ID, quantity: 1 }),
    connections: CLIENTS,
    amount: adds,
    timeout: 30,
    bailout: 1,
  });
  run.on('response', (_client: unknown, status: number, _bytes: number, latencyMs: number) => {
    if (status === 201) latenciesMs.push(latencyMs);
    endMs = performance.now();
  });
  const stop = () => run.stop();
  signal.addEventListener('abort', stop);
  const { statusCodeStats, errors } = await run;
  signal.removeEventListener('abort', stop);
  signal.throwIfAborted();

  if (latenciesMs.length !== adds) {
    const got = `${JSON.stringify(statusCodeStats)} and ${errors} connection errors`;
    throw new Error(`${name}: expected ${adds} answers of 201, got ${got}.`);
  }
  return {
    adds,
    perSecond: (adds / (endMs - startMs)) * 1000,
    p50Ms: percentile(latenciesMs, 50),
    p99Ms: percentile(latenciesMs, 99),
  };
}

/** By nearest rank. */
export function percentile(values: number[], percent: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.ceil((sorted.length * percent) / 100) - 1] ?? NaN;
}
