import { isIP, type LookupFunction } from 'node:net';
import { Agent, request } from 'undici';
import { hostOf, type AddressGuard } from './address-guard.io.ts';

const MAX_ANSWER_BYTES = 64 * 1024;

export interface Answer {
  status: number;
  retryAfterMs: number;
}

/** The socket gets the very addresses that were checked, so a name cannot change in between. */
export function guardedLookup(guard: AddressGuard): LookupFunction {
  return (hostname, { all }, callback) => {
    guard.addressesOf(hostname).then(
      (addresses) => {
        const entries = addresses.map((address) => ({ address, family: isIP(address) }));
        if (all) callback(null, entries);
        else callback(null, addresses[0], isIP(addresses[0]));
      },
      (error: unknown) => callback(error as Error, []),
    );
  };
}

/** Posts to permitted addresses only. It follows no redirect and uses no proxy. */
export class Courier {
  private readonly agent: Agent;

  constructor(
    private readonly guard: AddressGuard,
    private readonly timeoutMs: number,
  ) {
    const connect = { lookup: guardedLookup(guard), timeout: timeoutMs };
    this.agent = new Agent({ connect, headersTimeout: 0, bodyTimeout: 0 });
  }

  async post(url: string, headers: Record<string, string>, body: string): Promise<Answer> {
    const host = hostOf(url);
    // A socket looks up names only.
    if (isIP(host)) await this.guard.addressesOf(host);

    const patience = new AbortController();
    const giveUp = (): void => patience.abort(new Error(`No answer in ${this.timeoutMs} ms.`));
    const timer = setTimeout(giveUp, this.timeoutMs);
    try {
      const response = await request(url, {
        method: 'POST',
        headers: { ...headers, 'content-type': 'application/json', 'user-agent': 'Holdfast' },
        body,
        dispatcher: this.agent,
        signal: patience.signal,
      });
      // The status is the answer. The rest is read only so that the connection can be used again.
      await response.body.dump({ limit: MAX_ANSWER_BYTES }).catch(() => undefined);
      const retryAfterMs = pauseMs(String(response.headers['retry-after'] ?? ''));
      return { status: response.statusCode, retryAfterMs };
    } finally {
      clearTimeout(timer);
    }
  }

  /** Ends the requests in flight too. */
  close(): Promise<void> {
    return this.agent.destroy();
  }
}

/** Retry-After is a number of seconds or a date. */
function pauseMs(header: string): number {
  const durationMs = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return durationMs > 0 ? durationMs : 0;
}
