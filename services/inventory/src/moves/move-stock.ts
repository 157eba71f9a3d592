import { event, invalidField, unknownProduct } from '@holdfast/contracts';
import type { Input, Payload, Problem } from '@holdfast/contracts';
import { defineTable, type Decision, type Draft } from '@holdfast/runtime/rules';
import { unitsInState, type Batch } from '../stock/batch.ts';
import { stock } from '../stock/stock.ts';

const BATCHES_NAMED = 10;

export type Move = Payload<'STOCK_MOVED'> & { sequence: number; movedAtMs: number };

export const moves = defineTable<Move>({
  name: 'moves',
  key: ['moveId'],
  opens: {
    STOCK_MOVED: (move, { position, timestamp }) => ({
      ...move,
      sequence: position,
      movedAtMs: timestamp,
    }),
  },
  columns: { product_id: ({ productId }) => productId, sequence: ({ sequence }) => sequence },
});

/** Damage is a fact, so a move may take held or committed units. Results in the move's id. */
export function moveStock(
  draft: Draft,
  { productId, move, by }: Input<'MOVE_STOCK'>,
): Decision<string> {
  const state = draft.get(stock, productId);
  if (!state) return { problem: unknownProduct(productId) };
  if (state.listing) {
    const expected = "Expected a warehouse's product. Only its seller changes a listing's quantity";
    return { problem: invalidField('productId', expected) };
  }
  const batch = batchMeant(state.batches, move);
  if ('code' in batch) return { problem: batch };
  const { from, to, quantity, reason } = move;
  const available = unitsInState(batch, from);
  if (quantity > available) {
    const detail = `The batch has ${available} ${from} units, so ${quantity} cannot be moved.`;
    return { problem: { code: 'INSUFFICIENT_STOCK', detail, productId, available } };
  }
  const [moveId, { warehouseId, batchId }] = [draft.newId(), batch];
  const where = { productId, warehouseId, batchId };
  draft.record(event('STOCK_MOVED', { ...where, moveId, from, to, quantity, reason, by }));
  return { result: moveId };
}

function batchMeant(batches: Batch[], named: Input<'MOVE_STOCK'>['move']): Batch | Problem {
  const [only, another] = batches.filter(
    ({ warehouseId, batchId }) =>
      (named.warehouseId ?? warehouseId) === warehouseId &&
      (named.batchId === undefined || named.batchId === batchId),
  );
  if (only && !another) return only;
  const known = JSON.stringify(
    batches.slice(0, BATCHES_NAMED).map(({ warehouseId, batchId }) => ({ warehouseId, batchId })),
  );
  if (only) return invalidField('batchId', `Expected one of the product's batches: ${known}`);
  return { code: 'NOT_FOUND', detail: `The product has no such batch. It has ${known}.` };
}
