import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import {
  SIMULATED_KEY_PREFIX,
  STRIPE_WEBHOOK_PATH,
  type WrittenSettings,
} from '@holdfast/contracts';
import { keptPort, type Supervisor } from '@holdfast/infra';
import { commandLineScript } from '../installation.ts';
import type { StackOptions } from './stack.ts';

/** Resolves to the settings of payments, having started the simulated Stripe if they need it. */
export async function providePayments(
  supervisor: Supervisor,
  { dataDir, output, settings: { payments = {} } = {} }: StackOptions,
  shopUrl: string,
): Promise<WrittenSettings['payments']> {
  if (!payments.enabled || payments.stripe) return payments;
  const folder = join(dataDir, 'simulated-stripe');
  const port = await keptPort(join(folder, 'port'));
  const secretKey = SIMULATED_KEY_PREFIX + randomBytes(24).toString('hex');
  const webhookSecret = `whsec_${randomBytes(24).toString('hex')}`;
  const options = ['--port', String(port), '--books', join(folder, 'books.jsonl')];
  supervisor.start({
    name: 'simulated-stripe',
    command: process.execPath,
    args: [
      commandLineScript(),
      'simulated-stripe',
      ...options,
      '--webhook-url',
      shopUrl + STRIPE_WEBHOOK_PATH,
    ],
    env: {
      ...process.env,
      SIMULATED_SECRET_KEY: secretKey,
      SIMULATED_WEBHOOK_SECRET: webhookSecret,
    },
    stopOrder: 10,
  });
  const baseUrl = `http://127.0.0.1:${port}`;
  await supervisor.waitFor('The simulated Stripe', () => fetch(baseUrl, { method: 'HEAD' }));
  output(
    'Payments: simulated, since payments.stripe is not set. No money moves. Pay with pm_card_visa.',
  );
  return { ...payments, stripe: { secretKey, webhookSecret, baseUrl } };
}
