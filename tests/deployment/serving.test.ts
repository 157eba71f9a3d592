import { expect, test } from '@jest/globals';
import { eventually, freshBroker, freshDatabase, runHoldfast } from '../support/index.ts';
import { NO_DATA_FOLDER, serveWithProbes } from './probes.ts';

test('a service is alive without tables, and ready as a writer or a standby', async () => {
  const variables = {
    AMQP_URL: await freshBroker(),
    INVENTORY_DATABASE_URL: await freshDatabase(),
  };
  const expectReady = (copy, inventory) =>
    eventually(async () =>
      expect(await copy.probe('/ready')).toMatchObject({ status: 200, services: { inventory } }),
    );
  const first = await serveWithProbes('inventory', variables);
  await eventually(async () => (await first.probe('/health')).broker === 'connected');
  expect(await first.probe('/health')).toMatchObject({ status: 200, ready: false });
  expect(await first.probe('/ready')).toMatchObject({ status: 503 });

  await runHoldfast(['migrate', 'inventory'], { ...variables, ...NO_DATA_FOLDER });
  await expectReady(first, 'writer');
  const second = await serveWithProbes('inventory', variables);
  await expectReady(second, 'standby');
  first.child.kill();
  expect(await first.ended).toBe(0);
  await expectReady(second, 'writer');
});

test.each([
  ['gateway', /HOLDFAST_OPERATOR_KEY is not set, and no key can be kept in \/dev\/null\/data/],
  ['webhooks', /webhooks\.rootSecret is not set, and no key can be kept in/],
  ['warehouse-sync', /spools snapshots and uploads in \/dev\/null\/tmp, .* TMPDIR/],
])('with nowhere to write, %s says what it needs', async (role, message) => {
  const { code, stderr } = await runHoldfast(['serve', role], {
    ...NO_DATA_FOLDER,
    TMPDIR: '/dev/null/tmp',
    HOLDFAST_PORT: '0',
    AMQP_URL: await freshBroker(),
    DATABASE_URL: await freshDatabase(),
  });
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringMatching(message) });
});
