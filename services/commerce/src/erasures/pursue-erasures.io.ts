import type { WorkerContext } from '@holdfast/runtime';
import { everyPage } from '@holdfast/runtime/rules';
import { eraseOrder, handOn, type WorkedByHand } from './erase-customer.ts';
import { erasures, type Erasure } from './erasures.ts';
import { remainderOf } from './show-erasure.ts';

/** To wake for each change to an order would cost a query for each checkout. */
const LOOK_AGAIN_MS = 1000;

export async function pursueErasures(
  context: WorkerContext,
  byHand: WorkedByHand,
  hasMarketplace: boolean,
): Promise<void> {
  const { reader, signal } = context;
  const changed = context.watch(erasures);
  const where = { handed_on: false };
  while (!signal.aborted) {
    let waitMs = Infinity;
    for await (const page of everyPage(reader, erasures, 'sequence', (e) => e.sequence, where)) {
      for (const erasure of page) await pursue(context, erasure, byHand, hasMarketplace);
      waitMs = LOOK_AGAIN_MS;
    }
    await changed.wait(waitMs);
  }
}

async function pursue(
  context: WorkerContext,
  erasure: Erasure,
  byHand: WorkedByHand,
  hasMarketplace: boolean,
): Promise<void> {
  const { erasureId, owner, requestedAtMs } = erasure;
  let isComplete = erasure.listingsErased || !hasMarketplace;
  for (const { orderId, reason } of await remainderOf(context.reader, erasure, byHand)) {
    const isErased =
      reason === null &&
      (await context.execute((draft) => eraseOrder(draft, erasure, orderId, byHand), erasureId));
    isComplete &&= isErased;
  }
  if (!isComplete) return;
  await context.forgetRequests(owner, requestedAtMs);
  await context.execute((draft) => handOn(draft, erasureId), erasureId);
}
