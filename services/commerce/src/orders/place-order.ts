import { event, totals, type OrderLine, type Payload, type PricedLine } from '@holdfast/contracts';
import type { Quote, Settings } from '@holdfast/contracts';
import { existing, type Draft } from '@holdfast/runtime/rules';
import { carts } from '../carts/carts.ts';
import { forgetNotes } from '../carts/notes.ts';
import { problemOf } from '../carts/stock-refusals.ts';
import { giveBackUses } from '../promotions/uses.ts';
import { addClaims } from '../sellers/claims.ts';
import { returnTender } from '../tender/tender.ts';
import { nextOrderNumber } from './order-numbers.ts';
import { agreedQuote } from './order.ts';
import { orders } from './orders.ts';
import { releaseOrder } from './release-order.ts';

/** Once stock is committed the order is placed: nothing can refuse it any more. */
export function onCommitted(
  draft: Draft,
  { orderId, items, omitted = [] }: Payload<'ORDER_COMMITTED'>,
  { checkout, payments }: Settings,
): void {
  const number = nextOrderNumber(draft, checkout.orderNumberPrefix);
  const order = existing(draft, orders, orderId);
  const { owner, cartId, ticket, onShortage } = order;
  const quote = agreedQuote(order);
  const placed = { orderId, owner, cartId, onShortage, number, items: priced(items, quote) };
  if (cartId !== null) forgetNotes(draft, owner);
  // The cart ends with its order, and the claims that were not bought move to a new one.
  const unbought = cartId === null ? [] : (draft.get(carts, owner)?.claims ?? []);
  draft.record(event('ORDER_PLACED', { ...placed, totals: totals.parse(quote) }));
  addClaims(draft, owner, unbought);
  if (omitted.length > 0) giveBackUses(draft, orderId, quote, omitted);
  if (payments.enabled && quote.amountDue > 0) {
    draft.record(
      event('PAYMENT_REQUESTED', {
        paymentId: draft.newId(),
        orderId,
        owner,
        amount: quote.amountDue,
        currency: quote.currency,
        description: `Order ${number}`,
        expiresAtMs: draft.nowMs + payments.timeLimit,
      }),
    );
  } else {
    releaseOrder(draft, orderId);
  }
  draft.settle(ticket, { result: orderId });
}

export function onRefused(draft: Draft, { orderId, refusal }: Payload<'COMMITMENT_REFUSED'>): void {
  const order = existing(draft, orders, orderId);
  const { owner, cartId, ticket } = order;
  giveBackUses(draft, orderId, agreedQuote(order));
  returnTender(draft, order, agreedQuote(order));
  draft.record(event('ORDER_REFUSED', { orderId, owner }));
  if (cartId !== null) draft.record(event('CART_REQUEST_CLOSED', { cartId, owner }));
  draft.forgetPersonalData(orderId);
  draft.settle(ticket, { problem: problemOf(refusal) });
}

/** A line that the quote lacks is a gift. */
function priced(items: OrderLine[], { lines }: Quote): PricedLine[] {
  const quoted = new Map(lines.map((line) => [line.productId, line]));
  return items.map((item) => {
    const line = quoted.get(item.productId);
    return { ...item, unitPrice: line ? line.unitPrice : 0 };
  });
}
