import type { Comparison } from './comparison.ts';
import type { GrowingShop } from './growing-shop.ts';
import { ADD_ROUNDS, addCost, expiryCost, hotProduct, liveHolds } from './measures.ts';
import { rebuildCost, startCost } from './measures.ts';
import { addAsNewGuests } from './shoppers.ts';

interface Step {
  size: number;
  roundSize: number;
}

/** Leaves no live hold, but a longer log. */
export async function measureHolds(shop: GrowingShop, step: Step, results: Comparison) {
  const { size, roundSize } = step;
  await addAsNewGuests(shop, size - ADD_ROUNDS * roundSize - (await liveHolds(shop)), hotProduct);
  const add = await addCost(shop, roundSize);
  const holds = await liveHolds(shop);
  if (holds < size) throw new Error(`${size} adds left only ${holds} units held.`);
  results.note('add', holds, add);
  results.note('start', holds, await startCost(shop));
  results.note('expiry, for each hold', holds, await expiryCost(shop, holds));
  if ((await liveHolds(shop)) > 0) throw new Error('Units are held after their holds expired.');
}

export async function measureEvents(shop: GrowingShop, step: Step, results: Comparison) {
  const { size, roundSize } = step;
  let events: number;
  while ((events = await shop.eventCount()) < size) {
    // No add logs as many as six events, so this closes in from below.
    await addAsNewGuests(shop, Math.ceil((size - events) / 6), hotProduct);
  }
  results.note('start', events, await startCost(shop));
  const holds = await liveHolds(shop);
  results.note('rebuild, for each event', events, await rebuildCost(shop));
  if ((await liveHolds(shop)) !== holds) throw new Error('The rebuild changed what is held.');
  const add = await addCost(shop, roundSize);
  results.note('add', await shop.eventCount(), add);
}
