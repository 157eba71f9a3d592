import { warehouseSettings } from '@holdfast/contracts';
import { startSimulatedWarehouse } from '@holdfast/simulators';
import { afterEach } from '@jest/globals';
import { createAdapter } from './index.ts';

export const STOCK = [
  { id: 'tea', sku: 'TEA-1', name: 'Assam', quantity: 10 },
  { id: 'mug', sku: 'MUG-1', name: 'Mug', quantity: 5 },
  { id: 'pot', sku: '0017', name: 'Théière', quantity: 0 },
];

export const ORDER = {
  submissionId: '0193e6a0-0000-7000-8000-000000000001',
  orderId: '0193e6a0-0000-7000-8000-00000000000a',
  placedAtMs: Date.UTC(2026, 0, 5),
  shippingAddress: {
    name: 'Ann Lee',
    line1: '1 Example Street',
    city: 'Oakland',
    region: 'CA',
    postalCode: '94607',
    country: 'US',
  },
};

const cleanUps = [];
afterEach(() => Promise.all(cleanUps.splice(0).map((cleanUp) => cleanUp())));

/** A simulated warehouse, and the adapter that it asks for. `restart` gives one with no memory. */
export async function connect(options, settings = {}) {
  const warehouse = await startSimulatedWarehouse({
    stock: STOCK,
    batchIntervalMs: null,
    ...options,
  });
  const stopping = new AbortController();
  cleanUps.push(
    () => stopping.abort(),
    () => warehouse.stop(),
  );
  const paced = [];
  const pace = async (request) => {
    const result = request();
    paced.push(await result.then(() => 'answered').catch((error) => error.kind));
    return result;
  };
  const context = { pace, nowMs: Date.now, signal: stopping.signal };
  const restart = () =>
    createAdapter(warehouseSettings.parse({ ...warehouse.settings, ...settings }), context);
  return { adapter: restart(), restart, warehouse, paced, stopping };
}

export async function all(pages) {
  const found = [];
  for await (const page of pages) found.push(page);
  return found;
}

/** Names its products as a pull does, like an order of the shop's. */
export async function orderOf(adapter, quantitiesBySku) {
  const rows = (await all(adapter.pull())).flatMap((page) => page.rows);
  const items = Object.entries(quantitiesBySku).map(([sku, quantity]) => {
    const { itemId, name, category, batchId } = rows.find((row) => row.sku === sku);
    return { itemId: itemId ?? sku, sku, name, category, batchId, quantity };
  });
  return { ...ORDER, items };
}

export async function reportOn(adapter, sinceMs = 0) {
  const reports = (await all(adapter.reportsSince(sinceMs))).flatMap((page) => page.reports);
  return reports.findLast(({ submissionId }) => submissionId === ORDER.submissionId);
}
