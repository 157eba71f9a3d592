import { event, type ErasureObstacle, type Input, type Payload } from '@holdfast/contracts';
import { existing, personalData, type Decision, type Draft } from '@holdfast/runtime/rules';
import { forgetNotes } from '../carts/notes.ts';
import { awaitsSubstitute, liveParts } from '../orders/order-status.ts';
import type { Order } from '../orders/order.ts';
import { orders } from '../orders/orders.ts';
import { erasures, type Erasure } from './erasures.ts';

/** The ids of the warehouses where people read the address from Holdfast or its files. */
export type WorkedByHand = readonly string[];

/** Results in the erasure's id. */
export function requestErasure(
  draft: Draft,
  { person }: Input<'ERASE_CUSTOMER'>,
): Decision<string> {
  const erasureId = draft.newId();
  draft.record(event('ERASURE_REQUESTED', { erasureId, owner: person }));
  forgetNotes(draft, person);
  return { result: erasureId };
}

/** What a person orders afterwards, they mean to have delivered. */
export function covers(erasure: Erasure, order: Order | undefined): order is Order {
  return order?.owner === erasure.owner && order.requestPosition < erasure.sequence;
}

/** Not every warehouse reports shipping, so one that has accepted an order is not waited for. */
export function obstacleOf(order: Order, byHand: WorkedByHand): ErasureObstacle | null {
  if (order.withdrawn) return null;
  if (order.parts.length === 0) return 'placing';
  if (order.parts.some(({ status }) => status === 'refused')) return 'refused';
  if (order.parts.some(({ status }) => status === 'queued')) return 'queued';
  if (awaitsSubstitute(order)) return 'substitute';
  const isUnshipped = liveParts(order).some(
    ({ warehouseId, status }) => byHand.includes(warehouseId) && status !== 'shipped',
  );
  return isUnshipped ? 'unshipped' : null;
}

/** Returns false if the order still needs its address. */
export function eraseOrder(
  draft: Draft,
  erasure: Erasure,
  orderId: string,
  byHand: WorkedByHand,
): boolean {
  const order = draft.get(orders, orderId);
  if (!covers(erasure, order) || !draft.get(personalData, orderId)) return true;
  if (obstacleOf(order, byHand) !== null) return false;
  const { erasureId, owner } = erasure;
  draft.record(event('ORDER_DETAILS_ERASED', { erasureId, owner, orderId }));
  draft.forgetPersonalData(orderId);
  return true;
}

export function handOn(draft: Draft, erasureId: string): void {
  const { owner, requestedAtMs, handedOn } = existing(draft, erasures, erasureId);
  if (!handedOn) draft.record(event('ERASURE_HANDED_ON', { erasureId, owner, requestedAtMs }));
}

export function closeErasure(draft: Draft, confirmed: Payload<'ERASURE_CONFIRMED'>): void {
  draft.record(event('CUSTOMER_ERASED', confirmed));
}

export function noteListingsErased(
  draft: Draft,
  confirmed: Payload<'MARKETPLACE_ERASURE_CONFIRMED'>,
): void {
  draft.record(event('LISTINGS_ERASED', confirmed));
}
