import { event } from '@holdfast/contracts';
import { existing, type Draft } from '@holdfast/runtime/rules';
import { summed } from '../catalog/wanted-lines.ts';
import { giveBackUses } from '../promotions/uses.ts';
import { refundWhatIsOwed } from '../refunds/grant-refund.ts';
import { returnTender } from '../tender/tender.ts';
import { awaitsSubstitute, isCancelled, liveParts } from './order-status.ts';
import { agreedQuote, type Order } from './order.ts';
import { orders } from './orders.ts';

/** Follows each loss of units: refunds them, and closes the order if they were its last. */
export function settleLoss(
  draft: Draft,
  orderId: string,
  reason: 'cancellation' | 'shortage',
): void {
  const order = existing(draft, orders, orderId);
  refundWhatIsOwed(draft, order, reason);
  closeIfNothingIsLeft(draft, order);
}

/** An order that is emptied by shortages alone stays short: nobody cancelled it. */
export function closeIfNothingIsLeft(draft: Draft, order: Order): void {
  const { parts, cancelled, cancellationRequested } = order;
  if (cancelled || parts.length === 0) return;
  if (liveParts(order).length > 0 || awaitsSubstitute(order)) return;
  if (cancellationRequested || parts.some(isCancelled)) close(draft, order);
}

/** Cancels an order that awaits payment. No warehouse has it, so there is nobody to ask. */
export function withdrawOrder(draft: Draft, order: Order): void {
  const { orderId, owner, payment } = order;
  if (!payment) throw new Error(`The order ${orderId} has no payment to withdraw.`);
  const productIds = order.items.map(({ productId }) => productId);
  draft.record(
    event('PAYMENT_WITHDRAWN', { paymentId: payment.paymentId, orderId, owner }),
    event('ORDER_WITHDRAWN', { orderId, owner, productIds }),
  );
  returnTender(draft, order, agreedQuote(order));
  close(draft, order);
}

function close(draft: Draft, order: Order): void {
  const { orderId, owner } = order;
  giveBackUses(draft, orderId, agreedQuote(order));
  draft.record(event('ORDER_CANCELLED', { orderId, owner, items: unsettledUnits(order) }));
}

/** Short units have had their remedy, and must not be made good a second time. */
function unsettledUnits({ items, shortages }: Order): { productId: string; quantity: number }[] {
  const substitutes = shortages.flatMap(({ substitute }) => substitute ?? []);
  const short = shortages.map(({ productId, quantity }) => ({ productId, quantity: -quantity }));
  return summed([...items, ...substitutes, ...short]).filter(({ quantity }) => quantity > 0);
}
