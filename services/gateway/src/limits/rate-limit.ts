import { isIPv6 } from 'node:net';
import { ProblemError } from '@holdfast/contracts';
import ipaddr from 'ipaddr.js';
import { LRUCache } from 'lru-cache';

const MAX_CALLERS = 100_000;
const MAX_ADDRESS_LENGTH = 64;

/** Fixed windows. Past its bound it forgets the quietest callers, so that memory stays flat. */
export class RateLimit {
  private readonly windows = new LRUCache<string, { endsAtMs: number; requests: number }>({
    max: MAX_CALLERS,
  });

  constructor(private readonly limit: { maxRequests: number; per: number }) {}

  count(key: string, nowMs: number): void {
    const { maxRequests, per } = this.limit;
    const window = this.windows.get(key);
    if (window === undefined || window.endsAtMs <= nowMs) {
      this.windows.set(key, { endsAtMs: nowMs + per, requests: 1 });
    } else if (++window.requests > maxRequests) {
      const retryAfter = Math.ceil((window.endsAtMs - nowMs) / 1000);
      const detail = `Over ${maxRequests} requests in ${per / 1000} s. Wait ${retryAfter} s.`;
      throw new ProblemError({ code: 'RATE_LIMITED', detail, retryAfter });
    }
  }
}

/** One IPv6 subscriber has a whole /64 network, and so counts as one address. */
export function addressKey(address = ''): string {
  if (!isIPv6(address) || !ipaddr.IPv6.isValid(address)) {
    return `address:${address.slice(0, MAX_ADDRESS_LENGTH)}`;
  }
  const parsed = ipaddr.IPv6.parse(address);
  return parsed.isIPv4MappedAddress()
    ? `address:${parsed.toIPv4Address().toString()}`
    : `network:${parsed.parts.slice(0, 4).join(':')}`;
}
