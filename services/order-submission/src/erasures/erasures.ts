import { event, type Payload } from '@holdfast/contracts';
import { defineTable, type Draft } from '@holdfast/runtime/rules';
import { submissionsOf } from '../submissions/queue-order.ts';

/** The order files that are still to be removed. */
export const fileRemovals = defineTable<Payload<'ORDER_FILE_REMOVAL_QUEUED'>>({
  name: 'file_removals',
  key: ['submissionId'],
  opens: { ORDER_FILE_REMOVAL_QUEUED: (file) => file },
  evolve: { ORDER_FILE_REMOVED: () => undefined },
});

/** The erasures that commerce waits to have confirmed. */
export const erasures = defineTable<Payload<'ERASURE_TAKEN_ON'>>({
  name: 'erasures',
  key: ['erasureId'],
  opens: { ERASURE_TAKEN_ON: (erasure) => erasure },
  evolve: { ERASURE_CONFIRMED: () => undefined },
});

/** Commerce erases an order only once none of its submissions can be sent again. */
export function eraseOrder(
  draft: Draft,
  { orderId }: Payload<'ORDER_DETAILS_ERASED'>,
  ordersFolders: ReadonlyMap<string, string>,
): void {
  draft.forgetPersonalData(orderId);
  for (const { submissionId, warehouseId } of submissionsOf(draft, orderId)) {
    if (!ordersFolders.has(warehouseId)) continue;
    draft.record(event('ORDER_FILE_REMOVAL_QUEUED', { submissionId, warehouseId }));
  }
}

export function takeOnErasure(draft: Draft, erasure: Payload<'ERASURE_HANDED_ON'>): void {
  draft.record(event('ERASURE_TAKEN_ON', erasure));
}
