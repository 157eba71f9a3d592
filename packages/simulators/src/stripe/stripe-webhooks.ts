import { createHmac, randomUUID } from 'node:crypto';
import type { StripeEvent } from './stripe-objects.ts';

const TIMEOUT_MS = 10_000;

/** Sends each event once, signed. A test holds events, to send them late, twice or never. */
export class StripeWebhooks {
  private held: StripeEvent[] | null = null;

  constructor(
    private readonly url: string | undefined,
    private readonly secret: string,
  ) {}

  /** Until `resume`, events are added to the list that this returns, and not sent. */
  hold(): StripeEvent[] {
    return (this.held = []);
  }

  resume(): void {
    this.held = null;
  }

  announce(change: StripeEvent): void {
    const created = Math.floor(Date.now() / 1000);
    const event = { id: `evt_${randomUUID()}`, object: 'event', created, ...change };
    if (this.held) this.held.push(event);
    else void this.send(event);
  }

  /** Resolves to the status of the answer, or to null if there was none. */
  async send(event: StripeEvent): Promise<number | null> {
    if (this.url === undefined) return null;
    const body = JSON.stringify(event, null, 2);
    const headers = { 'content-type': 'application/json', 'stripe-signature': this.sign(body) };
    try {
      const signal = AbortSignal.timeout(TIMEOUT_MS);
      const response = await fetch(this.url, { method: 'POST', headers, body, signal });
      await response.arrayBuffer();
      return response.status;
    } catch {
      return null;
    }
  }

  sign(body: string, atMs = Date.now()): string {
    const seconds = Math.floor(atMs / 1000);
    const signature = createHmac('sha256', this.secret).update(`${seconds}.${body}`).digest('hex');
    return `t=${seconds},v1=${signature}`;
  }
}
