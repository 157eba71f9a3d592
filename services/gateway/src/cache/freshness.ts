import { SERVICE_NAMES, type Positions } from '@holdfast/contracts';
import type { ServiceClient } from '@holdfast/runtime';

/** When a question was put. Its answer is at least as new as these positions. */
export interface Stamp {
  after: Positions;
  atMs: number;
}

/** Judges whether an answer that no event has outdated may be given again. */
export class Freshness {
  /** Inventory may not have applied these yet, so its events say nothing of them. */
  private unapplied: Positions = {};

  constructor(
    private readonly client: Pick<ServiceClient, 'seen' | 'connected'>,
    private readonly heard: { readonly position: number | null },
    private readonly maxAgeMs: number,
  ) {}

  get isHearing(): boolean {
    return this.heard.position !== null;
  }

  stamp(): Stamp {
    return { after: this.client.seen, atMs: performance.now() };
  }

  /** The gateway is about to show what inventory may learn of only later. */
  noteUnapplied(): void {
    this.unapplied = this.client.seen;
  }

  allows(stamp: Stamp, token: Positions | undefined): boolean {
    return (
      performance.now() - stamp.atMs < this.maxAgeMs &&
      covers(stamp.after, this.unapplied) &&
      this.hasHeardSince(stamp, token)
    );
  }

  /** Whether each event of inventory's that the caller may know of is in the answer or was heard. */
  hasHeardSince({ after }: Stamp, token: Positions | undefined): boolean {
    const { seen, connected } = this.client;
    const known = Math.max(after.inventory ?? 0, this.heard.position ?? 0);
    return connected && known >= (seen.inventory ?? 0) && (!token || covers(after, token));
  }
}

function covers(known: Positions, wanted: Positions): boolean {
  return (
    known === wanted || SERVICE_NAMES.every((name) => (known[name] ?? 0) >= (wanted[name] ?? 0))
  );
}
