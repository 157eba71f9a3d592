import { settingsSchema } from '@holdfast/contracts';
import { expect, test } from '@jest/globals';
import { createService } from './service.ts';

test.each([true, false])('it follows payments only if that runs: %s', (enabled) => {
  const webhooks = { rootSecret: 'x'.repeat(32) };
  const { reactions } = createService(settingsSchema.parse({ webhooks, payments: { enabled } }));
  expect(['ORDER_PLACED' in reactions, 'PAYMENT_SUCCEEDED' in reactions]).toEqual([true, enabled]);
});
