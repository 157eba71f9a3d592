import { expect } from '@jest/globals';
import { warehouseOrders } from '../api/shelf.ts';
import { expectGaplessLogs } from '../runtime/records.ts';
import { eventually } from '../support/index.ts';
import type { Fault, Times } from './faults.ts';
import { Load, PATIENCE } from './load.ts';
import type { Stack } from './stack.ts';
import { subscribe } from './subscriber.ts';

const LAST_DELIVERY = 7;

export type Figures = Times & Load['counts'] & ReturnType<typeof countAgainstBooks>;

interface RunOptions {
  /** False for a fault that destroys the subscribers' queues. */
  hasSubscriber?: boolean;
  /** Gets the figures before they are judged. */
  report?: (figures: Figures) => void;
}

/** Strikes the shop under load, lets it sell out, and holds it to the warehouse's books. */
export async function expectToSurvive(stack: Stack, fault: Fault, options: RunOptions = {}) {
  const { shop } = stack;
  const subscriber = options.hasSubscriber === false ? null : await subscribe(stack);
  const load = new Load(stack);
  let times: Times;
  try {
    await load.start();
    times = await fault(stack, load);
    await load.sellOut();
  } finally {
    await load.stop();
    expect(load.surprises).toEqual([]);
  }

  // An order that has not come by then is counted as lost.
  await eventually(() => countAgainstBooks(stack, load).lost === 0, PATIENCE).catch(() => null);
  shop.warehouse.runBatch();
  await expectConvergence(stack, load).finally(() => {
    const figures = { ...times, ...load.counts, ...countAgainstBooks(stack, load) };
    options.report?.(figures);
    expect(figures).toMatchObject({ lost: 0, doubled: 0, oversold: 0 });
  });

  expect(await shop.holdfast('verify')).toMatchObject({ code: 0 });
  await expectGaplessLogs(shop);
  await subscriber?.expectToHaveAll();
  return load.counts;
}

/** Every shopper retried to the end, so an order that none was told of is a double too. */
function countAgainstBooks({ shop }: Stack, load: Load) {
  const booked = [load.plentiful, load.scarce].flatMap((id) => warehouseOrders(shop, id));
  const units = shop.warehouse.books.unitsByOrder();
  const acknowledged = new Map(load.orders.map(({ id, quantity }) => [id, quantity]));
  const bookedIds = [...new Set(booked.map(({ nabisOrderId }) => nabisOrderId))];
  const shortages = booked.flatMap((order) => order.shortages);
  const unitsShort = shortages.reduce((sum, { quantity }) => sum + quantity, 0);
  return {
    acknowledged: load.orders.length,
    lost: load.orders.filter(({ id, quantity }) => (units.get(id) ?? 0) < quantity).length,
    doubled: bookedIds.filter((id) => units.get(id) > (acknowledged.get(id) ?? 0)).length,
    oversold: Math.max(unitsShort, load.overpromised),
  };
}

/** With a last delivery, a shop that is stuck at nothing available does not pass. */
async function expectConvergence({ shop }: Stack, load: Load) {
  shop.warehouse.adjust({ id: load.scarce, quantity: LAST_DELIVERY });
  await eventually(async () => {
    shop.warehouse.runBatch();
    for (const productId of [load.plentiful, load.scarce]) {
      const available = shop.warehouse.books.quantityOf(productId);
      expect(await shop.stock(productId)).toMatchObject({ held: 0, committed: 0, available });
      expect(await shop.available(productId)).toBe(available);
    }
  }, PATIENCE);
}
