import { event, type Moment } from '@holdfast/contracts';
import { defineTable, rowId, type CommandHandler, type Draft } from '@holdfast/runtime/rules';
import { products, skus } from '../counts/counts.ts';
import { feeds, type Feed } from '../schedule/feeds.ts';
import { requestSync } from '../schedule/sync-requests.ts';

const CLOCK_TOLERANCE_MS = 1000;

/** Every notice id that a warehouse has sent, so that a repeat never counts. */
export const notices = defineTable<{ receivedAtMs: number }>({
  name: 'notices',
  key: ['warehouseId', 'noticeId'],
  opens: { NOTICE_RECEIVED: (_, { timestamp }) => ({ receivedAtMs: timestamp }) },
});

/** Each warehouse's own ids for its products. */
export const items = defineTable<{ productId: string }>({
  name: 'items',
  key: ['warehouseId', 'itemId'],
  opens: { PRODUCT_COUNTED: ({ productId }) => ({ productId }) },
  evolve: { PRODUCT_COUNTED: (_, { productId }) => ({ productId }) },
});

/** Results in whether the notice was known already. */
export const recordNotice: CommandHandler<'RECORD_NOTICE', boolean> = {
  decide(draft, { warehouseId, notice }) {
    const { id: noticeId, productId: itemId, batchId, quantityDelta } = notice;
    if (draft.get(notices, rowId(warehouseId, noticeId))) return { result: true };
    const productId = productIdOf(draft, warehouseId, itemId);
    const moment = momentOf(notice.occurredAt, draft.get(feeds, warehouseId), draft.nowMs);
    const times = { occurredAtMs: notice.occurredAt, expiresAtMs: notice.expiresAt, moment };
    const change = { itemId, productId, batchId, quantityDelta };
    draft.record(event('NOTICE_RECEIVED', { warehouseId, noticeId, ...change, ...times }));
    const cannotCount = productId === null || (quantityDelta > 0 && !moment.warehouse);
    if (cannotCount) requestSync(draft, { warehouseId });
    return { result: false };
  },
  present: (_, { notice }, duplicate) => Promise.resolve({ id: notice.id, duplicate }),
};

function productIdOf(draft: Draft, warehouseId: string, itemId: string): string | null {
  const own = draft.get(items, rowId(warehouseId, itemId));
  if (own) return own.productId;
  return draft.get(products, itemId) ? itemId : (draft.get(skus, itemId)?.productId ?? null);
}

/** The notice's own time counts only if the warehouse's snapshots are dated by the same clock. */
function momentOf(atMs: number, feed: Feed | undefined, nowMs: number): Moment {
  const moment = { earliestMs: 0, latestMs: nowMs, warehouse: null };
  const time = feed?.opened?.time;
  if (!time?.warehouse) return moment;
  const clockNowMs = nowMs + time.warehouse.latestMs - time.earliestMs;
  const isFromBeforeJump = time.clockWentBackAtMs > 0 && atMs > clockNowMs + CLOCK_TOLERANCE_MS;
  if (isFromBeforeJump) return moment;
  return { ...moment, warehouse: { atMs, steadySinceMs: time.receivedAtMs, fallbackMs: nowMs } };
}
