import { event, type LoggedEvent } from '@holdfast/contracts';
import { existing, type Draft } from '@holdfast/runtime/rules';
import { nextExpiryMs, shelvesOf } from '../stock/shelves.ts';
import { stock } from '../stock/stock.ts';
import { THE_WAREHOUSES, warehouses } from '../warehouses/warehouses.ts';

/** One announcement for each product that a commit changed, however many times it did. */
export function announceChanges(draft: Draft, events: readonly LoggedEvent[]): void {
  const causes = new Set<string>();
  for (const { payload } of events) {
    if ('productId' in payload && payload.productId !== null) causes.add(payload.productId);
  }
  for (const productId of causes) announce(draft, productId);
}

export function announce(draft: Draft, productId: string): void {
  const state = existing(draft, stock, productId);
  const terms = existing(draft, warehouses, THE_WAREHOUSES);
  const { available } = shelvesOf(state, terms, draft.nowMs);
  const atMs = nextExpiryMs(state, terms, draft.nowMs);
  if (atMs !== state.nextExpiryMs) draft.record(event('NEXT_EXPIRY_SET', { productId, atMs }));
  if (available === state.announced) return;
  draft.record(event('AVAILABILITY_CHANGED', { productId, available }));
}
