import { event, type Payload } from '@holdfast/contracts';
import { existing, personalData, type Draft } from '@holdfast/runtime/rules';
import { problemOf } from '../carts/stock-refusals.ts';
import { priceOf } from '../catalog/products.ts';
import { orders } from './orders.ts';

/** Once stock is committed the order is placed: nothing can refuse it any more. */
export function onCommitted(draft: Draft, { orderId, items }: Payload<'ORDER_COMMITTED'>): void {
  const { owner, cartId, ticket, onShortage } = existing(draft, orders, orderId);
  const personal = draft.get(personalData, orderId);
  const priced = items.map((line) => ({ ...line, unitPrice: priceOf(draft, line.productId) }));
  draft.record(event('ORDER_PLACED', { orderId, owner, cartId, onShortage, items: priced }), {
    ...event('ORDER_RELEASED', { orderId, owner, placedAtMs: draft.nowMs, items }),
    ...(personal && { personal }),
  });
  draft.settle(ticket, { result: orderId });
}

export function onRefused(draft: Draft, { orderId, refusal }: Payload<'COMMITMENT_REFUSED'>): void {
  const { owner, cartId, ticket } = existing(draft, orders, orderId);
  draft.record(event('ORDER_REFUSED', { orderId, owner }));
  if (cartId !== null) draft.record(event('CART_REQUEST_CLOSED', { cartId, owner }));
  draft.forgetPersonalData(orderId);
  draft.settle(ticket, { problem: problemOf(refusal) });
}
