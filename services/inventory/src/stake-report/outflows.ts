import type { LoggedEvent, Payload, SnapshotTime } from '@holdfast/contracts';
import { defineTable } from '@holdfast/runtime/rules';
import { includes } from '../snapshots/inclusion.ts';
import { total } from '../stock/shelves.ts';
import { added, dayOf, withinWindow, type DailyFlow, type Flow } from './daily-flow.ts';

/** What has left one warehouse's count of a product, and who took it. */
export interface Outflow {
  warehouseId: string;
  firstCount: SnapshotTime;
  /** The last count of each batch that has units. */
  counts: { batchId: string | null; quantity: number; expiresAtMs: number | null }[];
  days: DailyFlow[];
  /** Until a snapshot includes them: shortages, which we never got, and the day of each notice. */
  shortDepartureIds: string[];
  notices: { noticeId: string; batchId: string | null; day: number }[];
}

type Change<Fields> = (outflow: Outflow, payload: Fields, today: number) => Outflow;

export const outflows = defineTable<Outflow[]>({
  name: 'outflows',
  key: ['productId'],
  opens: { PRODUCT_REPORTED: () => [] },
  evolve: {
    STOCK_COUNTED: counted,
    DEPARTURE_DATED: inItsWarehouse((outflow, { departureId }) => ({
      ...outflow,
      shortDepartureIds: [...outflow.shortDepartureIds, departureId],
    })),
    STOCK_UNCOMMITTED: (all, { picks, departureId }, event) =>
      picks.reduce((state, pick) => departed(state, { ...pick, departureId }, event), all),
    NOTICE_COUNTED: inItsWarehouse(noticeAwaited),
    NOTICE_INCLUDED: inItsWarehouse(noticeIncluded),
    WRITE_OFF_INCLUDED: inItsWarehouse((outflow, { quantity }, today) =>
      flowed(outflow, today, 'lost', quantity),
    ),
  },
  skips: ({ type, payload }) =>
    (type === 'DEPARTURE_DATED' && !payload.short) ||
    (type === 'STOCK_UNCOMMITTED' && payload.reason !== 'included'),
});

const departed = inItsWarehouse<{
  warehouseId: string;
  departureId: string | null;
  quantity: number;
}>((outflow, { departureId, quantity }, today) => {
  const shortDepartureIds = outflow.shortDepartureIds.filter((id) => id !== departureId);
  const wasShort = shortDepartureIds.length < outflow.shortDepartureIds.length;
  return wasShort ? { ...outflow, shortDepartureIds } : flowed(outflow, today, 'ours', quantity);
});

/** What happens before a warehouse's first count has nothing to be measured against. */
function inItsWarehouse<Fields extends { warehouseId: string }>(
  change: Change<Fields>,
): (all: Outflow[], payload: Fields, event: Pick<LoggedEvent, 'timestamp'>) => Outflow[] {
  return (all, payload, { timestamp }) =>
    all.map((outflow) => {
      if (outflow.warehouseId !== payload.warehouseId) return outflow;
      const changed = change(outflow, payload, dayOf(timestamp));
      return { ...changed, days: withinWindow(changed.days, timestamp) };
    });
}

function counted(all: Outflow[], count: Payload<'STOCK_COUNTED'>, event: LoggedEvent): Outflow[] {
  const { warehouseId, batches } = count;
  const counts = batches
    .filter(({ quantity }) => quantity > 0)
    .map(({ batchId, quantity, expiresAtMs }) => ({ batchId, quantity, expiresAtMs }));
  if (!all.some((each) => each.warehouseId === warehouseId)) {
    const firstCount = batches.find(({ time }) => time !== null)?.time;
    if (!firstCount) return all;
    return [
      ...all,
      { warehouseId, firstCount, counts, days: [], shortDepartureIds: [], notices: [] },
    ];
  }
  return inItsWarehouse((outflow, _, today) => {
    const recounted = new Map(batches.map(({ batchId, quantity }) => [batchId, quantity]));
    const kept = outflow.counts.filter(({ batchId }) => !recounted.has(batchId));
    const rise = total([...kept, ...counts], 'quantity') - total(outflow.counts, 'quantity');
    // Nobody bought what left a lot after it expired.
    const discarded = outflow.counts
      .filter(({ expiresAtMs }) => expiresAtMs !== null && expiresAtMs <= event.timestamp)
      .map(({ batchId, quantity }) => Math.max(0, quantity - (recounted.get(batchId) ?? quantity)))
      .reduce((sum, units) => sum + units, 0);
    const change = rise + discarded;
    const next = { ...outflow, counts: [...kept, ...counts] };
    return flowed(next, today, change > 0 ? 'rose' : 'fell', Math.abs(change));
  })(all, count, event);
}

/** It goes under the day when it happened, so it leaves the window no later than its snapshot. */
function noticeAwaited(
  outflow: Outflow,
  { noticeId, batchId, moment }: Payload<'NOTICE_COUNTED'>,
  today: number,
): Outflow {
  if (includes(outflow.firstCount, moment)) return outflow;
  const day = Math.min(today, dayOf(moment.warehouse?.atMs ?? moment.latestMs));
  return { ...outflow, notices: [...outflow.notices, { noticeId, batchId, day }] };
}

function noticeIncluded(
  outflow: Outflow,
  { noticeId, batchId, quantityDelta }: Payload<'NOTICE_INCLUDED'>,
): Outflow {
  const notice = outflow.notices.find(
    (each) => each.noticeId === noticeId && each.batchId === batchId,
  );
  if (!notice) return outflow;
  const next = { ...outflow, notices: outflow.notices.filter((each) => each !== notice) };
  return flowed(next, notice.day, quantityDelta > 0 ? 'received' : 'lost', Math.abs(quantityDelta));
}

function flowed(outflow: Outflow, day: number, kind: keyof Flow, units: number): Outflow {
  return { ...outflow, days: added(outflow.days, day, kind, units) };
}
