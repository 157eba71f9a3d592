import { event } from '@holdfast/contracts';
import { existing, type Draft } from '@holdfast/runtime/rules';
import { summed } from '../catalog/wanted-lines.ts';
import { awaitsSubstitute, isCancelled, liveParts } from './order-status.ts';
import { orders, type Order } from './orders.ts';

/** An order that is emptied by shortages alone stays short: nobody cancelled it. */
export function closeIfNothingIsLeft(draft: Draft, orderId: string): void {
  const order = existing(draft, orders, orderId);
  const { owner, parts, cancelled, cancellationRequested } = order;
  if (cancelled || parts.length === 0) return;
  if (liveParts(order).length > 0 || awaitsSubstitute(order)) return;
  if (!cancellationRequested && !parts.some(isCancelled)) return;
  draft.record(event('ORDER_CANCELLED', { orderId, owner, items: unsettledUnits(order) }));
}

/** Short units have had their remedy, and must not be made good a second time. */
function unsettledUnits({ items, shortages }: Order): { productId: string; quantity: number }[] {
  const substitutes = shortages.flatMap(({ substitute }) => substitute ?? []);
  const short = shortages.map(({ productId, quantity }) => ({ productId, quantity: -quantity }));
  return summed([...items, ...substitutes, ...short]).filter(({ quantity }) => quantity > 0);
}
