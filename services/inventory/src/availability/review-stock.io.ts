import { event } from '@holdfast/contracts';
import type { WorkerContext } from '@holdfast/runtime';
import { everyPage, type Table } from '@holdfast/runtime/rules';
import { adjustments } from '../adjustments/adjustments.ts';
import { departures } from '../commitments/departures.ts';
import { dropIncluded } from '../snapshots/drop-included.ts';
import { snapshots } from '../snapshots/snapshots.ts';
import { stock } from '../stock/stock.ts';
import { THE_WAREHOUSES, warehouses } from '../warehouses/warehouses.ts';
import { announce } from './announce.ts';

const AWAITING_SNAPSHOT: Table<{ productId: string }>[] = [departures, adjustments];

/** A snapshot logs only the counts that changed, but it may include orders of any product. */
export async function reviewAwaited(context: WorkerContext): Promise<void> {
  const { reader, execute, signal } = context;
  const snapshotApplied = context.watch(snapshots);
  while (!signal.aborted) {
    for (const table of AWAITING_SNAPSHOT) {
      for await (const page of everyPage(reader, table, 'id', (row) => row.productId)) {
        await Promise.all(
          page.map(({ productId }) => execute((draft) => dropIncluded(draft, productId))),
        );
      }
    }
    await snapshotApplied.wait(Infinity);
  }
}

/** New terms count at once. This tells subscribers what they did to each product. */
export async function reviewAllStock(context: WorkerContext): Promise<void> {
  const { reader, execute, signal } = context;
  const termsChanged = context.watch(warehouses);
  while (!signal.aborted) {
    const { termsPosition = 0, reviewedPosition = 0 } =
      (await reader.get(warehouses, THE_WAREHOUSES)) ?? {};
    if (termsPosition > reviewedPosition) {
      for await (const page of everyPage(reader, stock, 'id', (row) => row.product.productId)) {
        await execute((draft) => page.forEach(({ product }) => announce(draft, product.productId)));
      }
      await execute((draft) => draft.record(event('ALL_STOCK_REVIEWED', { termsPosition })));
    }
    await termsChanged.wait(Infinity);
  }
}
