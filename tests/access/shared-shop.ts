import { randomBytes, randomUUID } from 'node:crypto';
import { beforeAll } from '@jest/globals';
import { Webhook } from 'standardwebhooks';
import { startShop, type Shop } from '../support/index.ts';
import { startReceiver } from '../webhooks/receiver.ts';

/** Enough for one customer to walk every route, or to send the generated input for her own things. */
export const MAX_REQUESTS = 500;
export const FILE_WAREHOUSE = 'files';

const webhookSecret = `whsec_${randomBytes(24).toString('base64')}`;

export let shop: Shop;
/** The only address that these suites may register as a webhook. */
export let receiverUrl: string;

beforeAll(async () => {
  receiverUrl = (await startReceiver()).url;
  const file = { adapter: 'file', baseUrl: undefined, orderStatus: undefined, webhookSecret };
  shop = await startShop({
    settings: {
      api: {
        rateLimit: { maxRequests: MAX_REQUESTS, per: '1h' },
        requestTimeout: '60s',
        trustProxy: 1,
      },
      auth: { issuer: 'the-provider', audience: 'the-shop' },
      payments: { enabled: true },
      marketplace: { enabled: true },
      loyalty: { enabled: true },
      pricing: { defaultVatRate: 0.2 },
      webhooks: { allowedNetworks: ['127.0.0.1/32'] },
    },
    warehouse: { webhookSecret },
    otherWarehouses: { [FILE_WAREHOUSE]: { warehouse: file } },
    firstPull: false,
  });
  await shop.sync();
});

let addressCount = 0;

/** Gives a request a rate limit of its own. */
export function fromNewAddress() {
  return { 'x-forwarded-for': `client-${++addressCount}` };
}

export function signatureOf(body: string | Buffer, signer = 'warehouse') {
  if (signer === 'stripe') return { 'stripe-signature': shop.stripe.webhooks.sign(String(body)) };
  const [id, sentAt] = [randomUUID(), new Date()];
  return {
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(sentAt.getTime() / 1000)),
    'webhook-signature': new Webhook(webhookSecret).sign(id, sentAt, body),
  };
}
