import { createHash } from 'node:crypto';
import { Dice } from './dice.ts';
import { VirtualTime } from './virtual-time.ts';

export const PROMISES = {
  unitsOnce: 'No unit is promised twice',
  ordersOnce: 'Every acknowledged order reaches the warehouse once',
  holdsOnce: 'Every hold ends once',
  chargedOnce: 'No order is charged twice',
  keptForGoods: 'No charge is kept without stock',
  paidFirst: 'Nothing unpaid reaches a warehouse',
  limits: 'No limit or budget is passed',
  ledgers: 'No ledger is spent twice',
  oneBuyer: 'A listed unit goes to one buyer, at the agreed price',
  oneLeader: 'The highest bid leads',
  oneWinner: 'An auction closes once, with one winner',
  listedStock: 'A listing and inventory agree',
  converge: 'All services converge',
  rebuild: 'A rebuild equals live state',
  answers: 'Every request gets a definite answer in the end',
  published: 'Every public event is published, in order',
  sound: 'No service fails of itself',
} as const;

export interface Breach {
  promise: keyof typeof PROMISES;
  detail: string;
}

/** What is still amiss. It may yet come right. */
export type Findings = AsyncGenerator<[Breach['promise'], string]>;

/** What all the parts of one run share. */
export class World {
  readonly dice: Dice;
  readonly time: VirtualTime;
  /** Faults strike only while this is set. */
  stormy = false;
  /** The first one ends the run. */
  breach: Breach | null = null;
  /** How often each fault struck, and each event was logged. */
  readonly tally: Record<string, number> = {};
  private readonly history = createHash('sha1');

  constructor(
    seed: number,
    private readonly trace?: (line: string) => void,
  ) {
    this.dice = new Dice(seed);
    this.time = new VirtualTime(this.dice);
  }

  /** Whether a fault strikes now. */
  strikes(fault: string, probability: number, where = ''): boolean {
    if (!this.stormy || !this.dice.chance(probability)) return false;
    this.note(fault, where);
    return true;
  }

  note(what: string, detail: unknown = ''): void {
    this.tally[what] = (this.tally[what] ?? 0) + 1;
    const line = `${this.time.elapsedMs} ${what} ${JSON.stringify(detail)}`;
    this.history.update(line);
    this.trace?.(line);
  }

  broken(promise: Breach['promise'], detail: string): void {
    this.breach ??= { promise, detail: `${detail} (at ${this.time.elapsedMs} ms)` };
  }

  /** Of every event, fault and answer so far, each with its time. */
  digest(): string {
    return this.history.copy().digest('hex');
  }
}
