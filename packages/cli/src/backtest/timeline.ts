import { LIMITS, type RequestedLine } from '@holdfast/contracts';
import { seededRandom } from '@holdfast/simulators';
import type { PastOrder } from '../order-history/order-history.ts';
import type { Assumptions } from './assumptions.ts';

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;
export const WORKING_DAY = { fromHour: 9, toHour: 17 };
/** A competitor's order falls in a span of this length around one of ours. */
const SCATTER_MS = HOUR_MS;

export interface Arrival {
  kind: 'ours' | 'theirs';
  atMs: number;
  lines: RequestedLine[];
}

export interface Delivery {
  kind: 'delivery';
  atMs: number;
  /** By product: what its shelf is filled up to. */
  levels: Map<string, number>;
}

/** All that happens whatever we decide, oldest first. Every policy meets the same one. */
export type Timeline = (Arrival | Delivery)[];

export function planTimeline(orders: readonly PastOrder[], assumptions: Assumptions): Timeline {
  const random = seededRandom(assumptions.seed);
  const ours = orders
    .map((order): Arrival => ({ kind: 'ours', atMs: timeOf(order, random), lines: order.lines }))
    .sort(oldestFirst);
  const startMs = Math.floor((ours[0]?.atMs ?? 0) / DAY_MS) * DAY_MS;
  const { restockIntervalMs: lengthMs, competitors } = assumptions;
  const periods = new Map<number, Arrival[]>();
  for (const order of ours) {
    const atMs = lengthMs === null ? startMs : order.atMs - ((order.atMs - startMs) % lengthMs);
    const period = periods.get(atMs) ?? [];
    periods.set(atMs, period);
    period.push(order);
  }
  return [...periods].flatMap(([atMs, own]): Timeline => {
    const endMs = atMs + (lengthMs ?? Infinity);
    const theirs = Array.from({ length: competitors }, () => reshuffled(own, endMs, random));
    const delivery: Delivery = { kind: 'delivery', atMs, levels: levelsFor(own, assumptions) };
    return [delivery, ...[...own, ...theirs.flat()].sort(oldestFirst)];
  });
}

function timeOf({ placed }: PastOrder, random: () => number): number {
  if (placed === null) throw new Error('An order without a date cannot be replayed.');
  if (placed.hasTimeOfDay) return placed.atMs;
  const { fromHour, toHour } = WORKING_DAY;
  return placed.atMs + Math.floor((fromHour + random() * (toHour - fromHour)) * HOUR_MS);
}

/** The same orders, each near the time of another, so that a competitor is busy when we are. */
function reshuffled(own: Arrival[], endMs: number, random: () => number): Arrival[] {
  return own.map(({ lines, atMs: ownMs }) => {
    const nearMs = own[Math.floor(random() * own.length)]?.atMs ?? ownMs;
    const atMs = nearMs + Math.floor((random() - 0.5) * SCATTER_MS);
    const firstMs = own[0]?.atMs ?? ownMs;
    return { kind: 'theirs', atMs: atMs < firstMs || atMs >= endMs ? nearMs : atMs, lines };
  });
}

function levelsFor(own: Arrival[], { stock, competitors }: Assumptions): Map<string, number> {
  const demand = new Map<string, number>();
  for (const { productId, quantity } of own.flatMap(({ lines }) => lines)) {
    demand.set(productId, (demand.get(productId) ?? 0) + quantity * (competitors + 1));
  }
  const levelOf = (productId: string, units: number): number =>
    'levels' in stock
      ? (stock.levels.get(productId) ?? 0)
      : Math.round((units * stock.percentageOfDemand) / 100);
  return new Map(
    [...demand].map(([id, units]) => [id, Math.min(levelOf(id, units), LIMITS.unitsInBatch)]),
  );
}

function oldestFirst(one: Arrival, other: Arrival): number {
  return one.atMs - other.atMs;
}
