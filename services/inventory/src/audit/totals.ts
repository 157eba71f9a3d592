import { unitsIn, type LoggedEvent, type Pick } from '@holdfast/contracts';
import { isSameBatch, type BatchName } from '../stock/picks.ts';

/** Of one product. */
export type Claims = Record<'held' | 'committed', Pick[]>;

type Totals = BatchName & Record<keyof Claims, number>;

export const NO_CLAIMS: Claims = { held: [], committed: [] };

const CLAIMANTS = { held: 'holds', committed: 'orders' } as const;

/**
 * Compares a product's totals with the holds and orders that they sum up. These are not read at
 * one moment, so they may be apart by as many units as `moved` meanwhile, and by no more.
 */
export function totalsAgainstClaims(
  productId: string,
  batches: readonly Totals[],
  claims: Claims,
  moved: Claims,
): string | null {
  for (const tally of ['held', 'committed'] as const) {
    for (const name of [...batches, ...claims[tally]]) {
      const isIt = (each: BatchName): boolean => isSameBatch(each, name);
      const total = batches.find(isIt)?.[tally] ?? 0;
      const claimed = unitsIn(claims[tally].filter(isIt));
      if (Math.abs(total - claimed) <= unitsIn(moved[tally].filter(isIt))) continue;
      const batch = name.batchId === null ? '' : `, batch ${JSON.stringify(name.batchId)},`;
      const what = `${JSON.stringify(productId)}${batch} at ${JSON.stringify(name.warehouseId)}`;
      const sum = `its ${CLAIMANTS[tally]} have ${claimed}`;
      return `The product ${what} has ${total} ${tally}, but ${sum}.`;
    }
  }
  return null;
}

/** The units that these events moved, in either direction. */
export function movedBy(events: readonly LoggedEvent[]): Claims {
  return {
    held: events.flatMap(({ type, payload }) =>
      type === 'STOCK_HELD' || type === 'STOCK_RELEASED' ? payload.picks : [],
    ),
    committed: events.flatMap(({ type, payload }) =>
      type === 'STOCK_COMMITTED' || type === 'STOCK_UNCOMMITTED' ? payload.picks : [],
    ),
  };
}
