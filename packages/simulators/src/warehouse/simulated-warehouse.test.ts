import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, expect, test } from '@jest/globals';
import { startSimulatedWarehouse } from './simulated-warehouse.ts';

const cleanUps = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0)) await cleanUp();
});

async function start(options = {}) {
  const warehouse = await startSimulatedWarehouse({ batchIntervalMs: null, ...options });
  cleanUps.push(warehouse.stop);
  const get = async (path) => (await fetch(warehouse.url + path)).json();
  const post = async (path, body) => {
    const headers = { 'content-type': 'application/json' };
    const response = await fetch(warehouse.url + path, { method: 'POST', headers, body });
    await response.text();
    return response.status;
  };
  const order = (id, items = [{ id: 'gsc-1', quantity: 10 }]) =>
    post('/order', JSON.stringify({ id, nabisOrderId: id, items }));
  return { ...warehouse, get, post, order };
}

function temporaryFile() {
  const folder = fs.mkdtempSync(join(tmpdir(), 'holdfast-books-'));
  cleanUps.push(() => fs.rmSync(folder, { recursive: true }));
  return join(folder, 'books.jsonl');
}

test('later pages tell of the same moment as the first, whatever is allocated between', async () => {
  const warehouse = await start({ pageSize: 3 });
  await warehouse.order('a');
  const first = await warehouse.get('/api/v1/inventory');
  const [{ allocatedAt }] = warehouse.runBatch();
  const second = await warehouse.get(`/api/v1/inventory?cursor=${first.nextCursor}`);

  expect(second.items.map((row) => row.quantity)).toEqual([120, 90]);
  expect(second.nextCursor).toBeUndefined();
  expect(second.asOfTimestamp).toBe(first.asOfTimestamp);
  expect(second.asOfTimestamp).toBeLessThan(allocatedAt);
  const next = await warehouse.get('/api/v1/inventory');
  expect(next.asOfTimestamp).toBeGreaterThanOrEqual(allocatedAt);
});

test('status is reported from updatedSince inclusive', async () => {
  const warehouse = await start();
  await warehouse.order('a', [{ id: 'gsc-1', batchId: 'B2024-005', quantity: 91 }]);
  const [{ updatedAt }] = warehouse.runBatch();
  const shortages = [{ id: 'gsc-1', batchId: 'B2024-005', quantity: 1 }];
  expect(await warehouse.get(`/api/v1/orders?updatedSince=${updatedAt}`)).toEqual({
    orders: [{ id: 'a', status: 'allocated', updatedAt, allocatedAt: updatedAt, shortages }],
  });
  expect(await warehouse.get(`/api/v1/orders?updatedSince=${updatedAt + 1}`)).toEqual({
    orders: [],
  });
});

test('every route counts toward one rate limit', async () => {
  const warehouse = await start({ rateLimit: { maxRequests: 2, perMs: 3_600_000 } });
  await warehouse.get('/api/v1/inventory');
  await warehouse.get('/api/v1/orders');
  expect(await warehouse.order('a')).toBe(429);
  expect(warehouse.stats).toMatchObject({ requests: 3, throttled: 1 });
  expect(warehouse.books.orders()).toEqual([]);
});

test('a malformed order is refused, and the optional routes can be absent', async () => {
  const warehouse = await start({ orderStatus: false });
  expect(await warehouse.post('/order', '{"id":')).toBe(400);
  expect(await warehouse.order('a', [{ id: 'gsc-1', quantity: 0 }])).toBe(400);
  expect(await warehouse.order('a')).toBe(201);
  expect(await warehouse.post('/order/a/cancel')).toBe(404);
});

test('scripted answers come in turn, and do the work only if told to', async () => {
  const warehouse = await start();
  warehouse.script('order', { status: 429, times: 2 }, { status: 500, work: true });
  const statuses = [];
  for (let attempt = 0; attempt < 4; attempt += 1) statuses.push(await warehouse.order('a'));
  expect(statuses).toEqual([429, 429, 500, 409]);
  expect(warehouse.books.totals).toMatchObject({ ordersReceived: 1, repeats: 1 });
});

test('a held answer follows its work only on release', async () => {
  const warehouse = await start();
  const held = warehouse.hold('order');
  let answered = false;
  const status = warehouse.order('a').finally(() => (answered = true));
  await held.arrived;
  expect((await warehouse.get('/api/v1/orders')).orders).toHaveLength(1);
  expect(answered).toBe(false);
  held.release();
  expect(await status).toBe(201);
});

test('some simulated errors come after the order was booked', async () => {
  const warehouse = await start({ errorRate: 1 });
  for (let id = 0; id < 20; id += 1) expect(await warehouse.order(`${id}`)).toBe(500);
  expect(warehouse.books.totals.ordersReceived).toBeGreaterThan(0);
  expect(warehouse.books.totals.ordersReceived).toBeLessThan(20);
});

test('what was acknowledged is in the state file, even if a later write was cut off', async () => {
  const stateFile = temporaryFile();
  const before = await start({ stateFile });
  await before.order('a');
  before.runBatch();
  await before.order('b');
  fs.appendFileSync(stateFile, '{"batches":[{"id":"gs');

  const after = await start({ stateFile });
  expect(after.books.orders()).toEqual(before.books.orders());
  expect(await after.order('b')).toBe(409);
  expect(after.runBatch().map((order) => order.id)).toEqual(['b']);
  expect((await start({ stateFile })).books.quantityOf('gsc-1')).toBe(70);
});

test('a damaged state file or a bad option stops the start and is named', async () => {
  const stateFile = temporaryFile();
  fs.writeFileSync(stateFile, 'not books\n');
  await expect(start({ stateFile })).rejects.toThrow(`cannot read ${stateFile}`);
  await expect(start({ errorRate: 2 })).rejects.toThrow('errorRate');
});
