import { describeIssues } from '@holdfast/contracts';
import { z } from 'zod';
import type { Shortage, StatusPage, StatusReport } from '../adapter.ts';
import { fieldsOf, quote, readable, readId, readTime } from '../rows/cells.ts';

const ONLY_ACCEPTED = 'It counts as accepted and no more';
const OPEN = ['Processing', 'PartiallyFulfilled'];
const STUCK = ['Exception', 'ImportReview'];

const units = z.int().min(0);
const listOf = <Item>(item: z.ZodType<Item>): z.ZodType<Item[]> =>
  z
    .array(item)
    .nullish()
    .transform((items) => items ?? []);

const shipment = z.object({
  status: z.string(),
  products: listOf(
    z.object({
      reference_id: z.string(),
      inventory_items: listOf(z.object({ quantity: units, quantity_committed: units.nullish() })),
    }),
  ),
});
const contents = z.object({
  products: z.array(z.object({ reference_id: z.string(), quantity: units })).min(1),
  shipments: listOf(shipment),
});

type Shipment = z.output<typeof shipment>;
type Contents = z.output<typeof contents>;
type Progress = Pick<StatusReport, 'status' | 'shortages'>;

const ACCEPTED: Progress = { status: 'accepted', shortages: [] };

/** A report that is only partly readable still proves acceptance, which releases no stock. */
export function readOrderReports(written: readonly unknown[]): StatusPage {
  const warnings: string[] = [];
  const reports = written.map(fieldsOf).flatMap((order) => {
    const submissionId = readable(readId(order.reference_id));
    // An order that was entered at ShipBob by hand has none, and is not ours.
    if (submissionId === null) return [];
    const progress = progressOf(order, (problem) =>
      warnings.push(`ShipBob's order ${quote(submissionId)} ${problem}. ${ONLY_ACCEPTED}.`),
    );
    return { submissionId, ...progress, updatedAtMs: lastChangeMs(order), allocatedAtMs: null };
  });
  return { reports, warnings };
}

function progressOf(order: Record<string, unknown>, warn: (problem: string) => void): Progress {
  const status = String(order.status);
  if (status === 'Cancelled') return { status: 'cancelled', shortages: [] };
  // ShipBob sends such an order once it can. Called short, its units would be made up for twice.
  if (STUCK.includes(status)) {
    warn(`is in ${status}, and waits for stock or for you in ShipBob's dashboard`);
    return ACCEPTED;
  }
  if (status !== 'Fulfilled' && !OPEN.includes(status)) {
    warn(`has the unknown status ${quote(order.status ?? null)}`);
    return ACCEPTED;
  }
  const parsed = contents.safeParse(order);
  if (!parsed.success) {
    warn(`is unreadable: ${describeIssues(parsed.error)}`);
    return ACCEPTED;
  }
  const shortages = droppedUnits(parsed.data);
  const live = parsed.data.shipments.filter((each) => !isCancelled(each));
  if (status === 'Fulfilled') return { status: 'shipped', shortages };
  if (live.length === 0 || !hasLeftTheCount(parsed.data, shortages)) return ACCEPTED;
  const shipped = live.every((each) => each.status === 'Completed');
  return { status: shipped ? 'shipped' : 'allocated', shortages };
}

/** Units of cancelled shipments that no other shipment has taken over. */
function droppedUnits({ products, shipments }: Contents): Shortage[] {
  const cancelled = unitsBySku(shipments.filter(isCancelled), ({ quantity }) => quantity);
  const live = unitsBySku(
    shipments.filter((each) => !isCancelled(each)),
    ({ quantity }) => quantity,
  );
  return products
    .map(({ reference_id: sku, quantity }) => ({
      itemId: sku,
      batchId: null,
      quantity: Math.min(cancelled.get(sku) ?? 0, quantity - (live.get(sku) ?? 0)),
    }))
    .filter(({ quantity }) => quantity > 0);
}

/** `Processing` alone does not say that ShipBob has committed the units. */
function hasLeftTheCount({ products, shipments }: Contents, dropped: Shortage[]): boolean {
  const moving = shipments.filter(({ status }) =>
    ['Processing', 'LabeledCreated', 'Completed'].includes(status),
  );
  const gone = unitsBySku(moving, (item, { status }) =>
    status === 'Completed' ? item.quantity : (item.quantity_committed ?? 0),
  );
  for (const { itemId, quantity } of dropped) gone.set(itemId, (gone.get(itemId) ?? 0) + quantity);
  return products.every(({ reference_id: sku, quantity }) => (gone.get(sku) ?? 0) >= quantity);
}

function unitsBySku(
  shipments: Shipment[],
  unitsOf: (item: Shipment['products'][number]['inventory_items'][number], of: Shipment) => number,
): Map<string, number> {
  const sums = new Map<string, number>();
  for (const each of shipments) {
    for (const { reference_id: sku, inventory_items: items } of each.products) {
      for (const item of items) sums.set(sku, (sums.get(sku) ?? 0) + unitsOf(item, each));
    }
  }
  return sums;
}

function isCancelled({ status }: Shipment): boolean {
  return status === 'Cancelled';
}

/** An order has no time of change, but its shipments do. */
function lastChangeMs({
  created_date: createdAt,
  shipments,
}: Record<string, unknown>): number | null {
  const changes = (Array.isArray(shipments) ? shipments : []).map(fieldsOf);
  const times = [createdAt, ...changes.map((each) => each.last_update_at ?? each.created_date)]
    .map((written) => readable(readTime(written, Math.ceil)))
    .filter((timeMs) => timeMs !== null);
  return times.length === 0 ? null : times.reduce((a, b) => Math.max(a, b));
}
