import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { warehouseSettings } from '@holdfast/contracts';
import { createFileAdapter } from './file-adapter.ts';
import { orderCsv } from './order-csv.ts';

const item = { itemId: 'k', sku: '0017', name: 'Kush', category: null, batchId: null, quantity: 3 };
const order = { submissionId: 's', orderId: 'o', placedAtMs: 0, items: [item] };

let folder: string;
beforeEach(() => void (folder = fs.mkdtempSync(join(tmpdir(), 'holdfast-orders-'))));
afterEach(() => fs.rmSync(folder, { recursive: true }));

const submit = () =>
  createFileAdapter(
    warehouseSettings.parse({ id: 'm', adapter: 'file', ordersFolder: folder }),
  ).submit({ ...order, shippingAddress: null });

test('an order that the warehouse has taken away is not written again', async () => {
  expect(await submit()).toStrictEqual({ outcome: 'accepted' });
  fs.rmSync(join(folder, 's.csv'));
  expect(await submit()).toStrictEqual({ outcome: 'duplicate' });
  expect(fs.existsSync(join(folder, 's.csv'))).toBe(false);
});

test('an order that could not be moved into place arrives whole on the next try', async () => {
  fs.mkdirSync(join(folder, 's.csv'));
  await expect(submit()).rejects.toMatchObject({ name: 'WarehouseError' });
  fs.rmdirSync(join(folder, 's.csv'));
  expect(await submit()).toStrictEqual({ outcome: 'accepted' });
  expect(fs.readFileSync(join(folder, 's.csv'), 'utf8')).toContain(',0017,k,Kush,,3,');
});

test.each([
  ['=1+1', ",'=1+1,"],
  [' @SUM(A1)', ",' @SUM(A1),"],
  ['Ann;=1+1', `,"Ann;'=1+1",`],
  ['Ann-Marie', ',Ann-Marie,'],
])('the name %j stays text in a spreadsheet', (name, written) => {
  expect(orderCsv({ ...order, shippingAddress: { name } })).toContain(written);
});
