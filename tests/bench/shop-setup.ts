// How Holdfast is set up for every case. A feature that should be measured is turned on here.
import type { WrittenSettings } from '@holdfast/contracts';
import type { SimulatedWarehouseOptions } from '@holdfast/simulators';
import { CAMPAIGNS, commercialFields, VAT_PERCENT } from './campaigns.ts';
import { CATALOG, SOLD_OUT_PRODUCT, SOLD_OUT_UNITS } from './catalog.ts';

/** Sends as the operator or as a new guest, and gives the body of an answer that is no refusal. */
export type Send = (method: string, path: string, body?: unknown) => ReturnType<Response['json']>;

const WAREHOUSE_REQUESTS_A_MINUTE = 100;
const PRICED_AT_ONCE = 50;

/** Orders queue behind its rate limit, and none is allocated during the run. */
export const WAREHOUSE: SimulatedWarehouseOptions = {
  stock: CATALOG,
  rateLimit: { maxRequests: WAREHOUSE_REQUESTS_A_MINUTE, perMs: 60_000 },
  batchIntervalMs: null,
};

/** What `--stock-only` leaves out, beside the prices and campaigns. */
export const OPTIONS: WrittenSettings = {
  marketplace: { enabled: true },
  pricing: { defaultVatRate: VAT_PERCENT / 100 },
};

export function settingsFor(warehouseUrl: string): WrittenSettings {
  const rateLimit = { maxRequests: WAREHOUSE_REQUESTS_A_MINUTE, per: '1m' };
  return {
    // No hold ends during the run. The rate limit does its work, and is never reached.
    holds: { ttl: '1d', maxAge: '1d' },
    api: { rateLimit: { maxRequests: 1_000_000_000, per: '1m' } },
    warehouses: [
      { id: 'main', adapter: 'http', baseUrl: warehouseUrl, orderStatus: true, rateLimit },
    ],
  };
}

/** Runs once, when the catalog has been pulled. */
export async function priceAndPromote(operator: Send): Promise<void> {
  for (let from = 0; from < CATALOG.length; from += PRICED_AT_ONCE) {
    await Promise.all(
      CATALOG.slice(from, from + PRICED_AT_ONCE).map(({ id }, index) =>
        operator('PATCH', `/v1/admin/products/${id}`, commercialFields(from + index)),
      ),
    );
  }
  for (const campaign of CAMPAIGNS) {
    const { id: campaignId, requiresCoupon } = await operator(
      'POST',
      '/v1/admin/campaigns',
      campaign,
    );
    if (!requiresCoupon) continue;
    await operator('POST', '/v1/admin/coupons', { code: campaign.code, campaignId });
  }
}

export async function sellOutOne(guest: Send): Promise<void> {
  await guest('POST', '/v1/cart/items', { productId: SOLD_OUT_PRODUCT, quantity: SOLD_OUT_UNITS });
}
