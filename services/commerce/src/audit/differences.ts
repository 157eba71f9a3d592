import type { BatchUnits, Output } from '@holdfast/contracts';
import type { Cart } from '../carts/carts.ts';
import { isAwaitingPayment } from '../orders/order-status.ts';
import type { Order } from '../orders/order.ts';
import { firstApart, type Units } from './compare-units.ts';

type Commitment = Output<'AUDIT_COMMITMENTS'>[number];
type Submissions = Output<'AUDIT_SUBMISSIONS'>[number];

export function cartAgainstHold(cart: Cart, held: readonly Units[]): string | null {
  if (cart.request) return null;
  const inCart = cart.items.flatMap(({ productId, picks }) =>
    picks.map((pick) => ({ productId, ...pick })),
  );
  const apart = firstApart(inCart, held);
  if (!apart) return null;
  const { what, ours, theirs } = apart;
  return `The cart ${cart.cartId} has ${ours} of ${what}, but inventory holds ${theirs} for it.`;
}

/** Each unit of a released order is in exactly one submission, whose status the order shows. */
export function orderAgainstSubmissions(order: Order, submissions: Submissions): string | null {
  const name = `The order ${order.orderId}`;
  for (const { submissionId } of [...order.parts, ...submissions]) {
    const isIt = (each: { submissionId: string }): boolean => each.submissionId === submissionId;
    const ours = order.parts.find(isIt)?.status ?? 'unknown';
    const theirs = submissions.find(isIt)?.status ?? 'unknown';
    if (ours === theirs) continue;
    const statuses = `${ours} in commerce, but ${theirs} in order-submission`;
    return `${name}: its submission ${submissionId} is ${statuses}.`;
  }
  const released = order.withdrawn || isAwaitingPayment(order) ? [] : orderedUnits(order);
  const apart = firstApart(released, submissions.flatMap(unitsOf));
  if (!apart) return null;
  return `${name} has ${apart.ours} of ${apart.what}, but its submissions have ${apart.theirs}.`;
}

/** An order's units stay committed and undated until their submission is allocated or cancelled. */
export function orderAgainstCommitment(
  order: Order,
  commitment: Commitment,
  submissions: Submissions,
): string | null {
  const name = `The order ${order.orderId}`;
  if (!commitment) return `${name} is placed, but inventory has no commitment for it.`;
  const closed = new Set(commitment.closed);
  const isOver = ({ dated, status }: Submissions[number]): boolean =>
    dated || status === 'cancelled';
  const missed = submissions.find((each) => isOver(each) && !closed.has(each.submissionId));
  if (missed) {
    const fact = `its submission ${missed.submissionId} is ${missed.status}`;
    return `${name}: ${fact}, but inventory still waits for it.`;
  }
  // Inventory commits a substitute before the order has it.
  if (order.shortages.some(({ remedy }) => remedy === 'pending')) return null;
  const open = order.parts.filter(({ submissionId }) => !closed.has(submissionId));
  const waiting = isAwaitingPayment(order) ? orderedUnits(order) : open.flatMap(unitsOf);
  const apart = firstApart(waiting, commitment.undated);
  if (!apart) return null;
  const { what, ours, theirs } = apart;
  return `${name} waits for ${ours} of ${what}, but inventory has ${theirs} committed for that.`;
}

/** With its substitutes. */
export function orderedUnits({ items, shortages }: Order): Units[] {
  return [...items, ...shortages.flatMap(({ substitute }) => substitute ?? [])].flatMap(
    ({ productId, batches }) => batches.map((pick) => ({ productId, ...pick })),
  );
}

function unitsOf({ warehouseId, items }: { warehouseId: string; items: BatchUnits[] }): Units[] {
  return items.map((item) => ({ ...item, warehouseId }));
}
