import { Agent, request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { HOT_PRODUCT } from './catalog.ts';

const TICK_MS = 5;
const PATIENCE_MS = 60_000;
/** Loopback has only so many ports. A request that finds them all busy is counted as unsent. */
const MAX_OPEN = 12_000;

export interface Tally {
  /** Each answer's wait, by what it was. */
  served: number[];
  shed: number[];
  timedOut: number[];
  /** Any other answer, a 503 without Retry-After, or a broken connection. */
  wrong: string[];
  unsent: number;
}

export const newTally = (): Tally => ({ served: [], shed: [], timedOut: [], wrong: [], unsent: 0 });

const agent = new Agent({ keepAlive: true, maxFreeSockets: MAX_OPEN });

/** A new guest adds one unit. The body is padded with spaces to `bytes`. */
export function adder(url: string, bytes = 0) {
  const body = Buffer.from(JSON.stringify({ productId: HOT_PRODUCT, quantity: 1 }).padEnd(bytes));
  const headers = { 'content-type': 'application/json', 'content-length': body.length };
  return (tally: Tally) =>
    new Promise<unknown>((resolve) => {
      const startMs = performance.now();
      const fail = (error: Error) => resolve(tally.wrong.push(error.message));
      const sent = request(`${url}/v1/cart/items`, { method: 'POST', headers, agent }, (answer) => {
        let text = '';
        answer.on('data', (chunk) => (text += chunk));
        answer.on('error', fail);
        answer.on('end', () => {
          const waitMs = performance.now() - startMs;
          const mayRetry = answer.statusCode === 503 && 'retry-after' in answer.headers;
          if (answer.statusCode === 201) tally.served.push(waitMs);
          else if (!mayRetry) tally.wrong.push(text);
          else tally[text.includes('at its limit') ? 'shed' : 'timedOut'].push(waitMs);
          resolve(null);
        });
      });
      sent.setTimeout(PATIENCE_MS, () => sent.destroy(new Error('No answer came.')));
      sent.on('error', fail).end(body);
    });
}

/** Sends by the clock, whether or not earlier requests have been answered. */
export async function sendAtRate(
  add: (tally: Tally) => Promise<unknown>,
  perSecond: number,
  seconds: number,
  signal: AbortSignal,
): Promise<Tally> {
  const [tally, startMs] = [newTally(), performance.now()];
  let open = 0;
  for (let count = 0; count < perSecond * seconds || open > 0;) {
    await sleep(TICK_MS, undefined, { signal });
    const due = perSecond * Math.min(seconds, (performance.now() - startMs) / 1000);
    for (; count < due; count++) {
      if (open >= MAX_OPEN) tally.unsent += 1;
      else {
        open += 1;
        void add(tally).then(() => (open -= 1));
      }
    }
  }
  return tally;
}
