import { existing, type Draft } from '@holdfast/runtime/rules';
import { THE_WAREHOUSES, warehouses } from '../warehouses/warehouses.ts';
import { shelvesOf, type Shelves } from './shelves.ts';
import { stock } from './stock.ts';

const NOTHING: Shelves = { available: 0, shares: [], shelves: [] };

export function currentShelves(draft: Draft, productId: string): Shelves {
  const state = draft.get(stock, productId);
  if (!state) return NOTHING;
  return shelvesOf(state, existing(draft, warehouses, THE_WAREHOUSES), draft.nowMs);
}

/** A loop that stops at the first refusal would load the products that are not in memory singly. */
export function loadTogether(draft: Draft, lines: readonly { productId: string }[]): void {
  for (const { productId } of lines) draft.get(stock, productId);
}
