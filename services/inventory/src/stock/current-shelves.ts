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
