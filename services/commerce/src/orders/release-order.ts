import { event } from '@holdfast/contracts';
import { existing, personalData, type Draft } from '@holdfast/runtime/rules';
import { pointsLedger } from '../loyalty/ledger.ts';
import { listingsAmong } from '../sellers/listings.ts';
import { enter } from '../tender/ledger.ts';
import { agreedQuote } from './order.ts';
import { orders } from './orders.ts';

/** Nothing is left to wait for: the order goes to its warehouses, and earns its points. */
export function releaseOrder(draft: Draft, orderId: string): void {
  const personal = draft.get(personalData, orderId);
  const order = existing(draft, orders, orderId);
  const { owner } = order;
  const items = order.items.map(({ unitPrice, ...line }) => line);
  const placedAtMs = order.placed?.atMs ?? draft.nowMs;
  draft.record({
    ...event('ORDER_RELEASED', {
      orderId,
      owner,
      placedAtMs,
      items,
      ...listingsAmong(draft, order.items),
    }),
    ...(personal && { personal }),
  });
  const amount = agreedQuote(order).pointsToEarn;
  enter(draft, pointsLedger, { owner, orderId, amount, reason: 'earned' });
}
