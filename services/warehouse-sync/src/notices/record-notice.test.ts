import { expect, test } from '@jest/globals';
import { event, settingsSchema, type SnapshotTime } from '@holdfast/contracts';
import { RuleBench } from '@holdfast/runtime/testing';
import { createService } from '../service.ts';

const NOW = 5_000_000;
const DATED = {
  earliestMs: NOW,
  latestMs: NOW,
  receivedAtMs: NOW,
  warehouse: { earliestMs: 9000, latestMs: 9000 },
  clockWentBackAtMs: 0,
};

function eventsAfter(time: SnapshotTime, notice = {}) {
  const sync = new RuleBench(createService(settingsSchema.parse({})), NOW);
  const product = { productId: 'kush', sku: 'K', name: 'Kush', category: null, itemId: 'item' };
  sync.commit((draft) =>
    draft.record(
      event('SNAPSHOT_OPENED', { warehouseId: 'main', time, fetchedMs: null }),
      event('PRODUCT_COUNTED', { warehouseId: 'main', ...product, time, batches: [] }),
    ),
  );
  const receipt = { id: 'n', productId: 'item', quantityDelta: 5, occurredAt: 9500 };
  const whole = { ...receipt, batchId: null, expiresAt: null, ...notice };
  return sync.command('RECORD_NOTICE', { warehouseId: 'main', notice: whole }).events;
}

test.each(['item', 'kush', 'K'])('a notice may name its product as %s', (productId) => {
  expect(eventsAfter(DATED, { productId })).toMatchObject([
    { payload: { productId: 'kush', moment: { warehouse: { atMs: 9500 } } } },
  ]);
});

test('an increase that no snapshot can be compared with asks for a pull', () => {
  const askingForPull = [{ payload: { moment: { warehouse: null } } }, { type: 'SYNC_REQUESTED' }];
  expect(eventsAfter({ ...DATED, warehouse: null })).toMatchObject(askingForPull);
  const jumped = { ...DATED, clockWentBackAtMs: NOW };
  expect(eventsAfter(jumped, { occurredAt: 3_609_000 })).toMatchObject(askingForPull);
});
