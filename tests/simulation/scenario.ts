import { settingsSchema, type ServiceName, type Settings } from '@holdfast/contracts';
import type { WrittenSettings } from '@holdfast/contracts';
import type { StockEntry } from '@holdfast/simulators';
import type { Dice } from './dice.ts';

/** Fewer than there are shoppers, so that some carts are used from two places at once. */
export const OWNERS = ['customer:ann', 'customer:bob', 'guest:cat', 'guest:dan'];
export const PRODUCTS = ['tea', 'rice', 'eggs'];
/** The only product that gets lost in a warehouse, and so the only one that may ever be short. */
export const FRAGILE = 'eggs';
export const STORM_MS = 8000;

const STOCK_SERVICES = ['commerce', 'inventory', 'warehouse-sync', 'order-submission'] as const;
const PAYING_SHARE = 0.4;
const MARKETPLACE_EVERY = 4;
const HOUR_MS = 3600e3;
const MAX_SKEW_MS = 1500;

export interface WarehousePlan {
  id: string;
  stock: StockEntry[];
  reportsStatus: boolean;
  /** `undated` counts carry no time. `cached` ones are as of the warehouse's last batch. */
  counts: 'fresh' | 'cached' | 'undated';
  batchEveryMs: number;
  clockOffsetMs: number;
  /** Its clock is set by this much, once. */
  clockJumpMs: number;
  failureRate: number;
}

/** What a seed decides before the run. Each kind of fault is absent from some runs. */
export interface Scenario {
  settings: Settings;
  services: ServiceName[];
  warehouses: WarehousePlan[];
  skewMs: Partial<Record<ServiceName, number>>;
  rates: Record<'lost' | 'repeated' | 'delayed' | 'commit' | 'upset' | 'provider', number>;
}

export function drawScenario(dice: Dice, seed: number): Scenario {
  const warehouses = (dice.chance(0.25) ? ['main', 'east'] : ['main']).map((id) =>
    drawWarehouse(dice, id),
  );
  const maxSkewMs = dice.pick([0, 50, MAX_SKEW_MS]);
  const takesPayments = dice.chance(PAYING_SHARE);
  const hasMarketplace = seed % MARKETPLACE_EVERY === 0;
  const services: ServiceName[] = [...STOCK_SERVICES];
  if (takesPayments) services.push('payments');
  if (hasMarketplace) services.push('marketplace');
  const skews = services.map((name) => [name, dice.between(-maxSkewMs, maxSkewMs)] as const);
  const skewMs: Scenario['skewMs'] = Object.fromEntries(skews);
  if (warehouses.some(needsOurClocks)) {
    skewMs['warehouse-sync'] = Math.min(skewMs['warehouse-sync'], skewMs['order-submission']);
  }
  const settings = settingsSchema.parse({
    ...(takesPayments && drawCheckout(dice)),
    ...(hasMarketplace && {
      marketplace: { enabled: true, claimLifetime: `${dice.pick([2, 5])}s` },
    }),
    holds: { ttl: `${dice.between(1, 4)}s`, maxAge: '6s' },
    warehouses: warehouses.map(({ id, reportsStatus, batchEveryMs }) => ({
      id,
      adapter: 'http',
      baseUrl: 'http://warehouse.invalid',
      orderStatus: reportsStatus,
      syncInterval: `${dice.between(1, 3)}s`,
      // The lag is counted on one service's clock and compared with another's.
      allocationLag: `${batchEveryMs + 2 * maxSkewMs + 10}ms`,
      ...(dice.chance(0.3) && { rateLimit: { maxRequests: 8, per: '1s' } }),
    })),
  });
  const rates = {
    lost: dice.pick([0, 0.02, 0.1]),
    repeated: dice.pick([0, 0.02, 0.2]),
    delayed: dice.pick([0, 0.02, 0.2]),
    commit: dice.pick([0, 0.003, 0.015]),
    upset: dice.pick([0, 0.02, 0.06]),
    provider: dice.pick([0, 0.04, 0.15]),
  };
  return { settings, services, warehouses, skewMs, rates };
}

function drawCheckout(dice: Dice): WrittenSettings {
  return {
    payments: { enabled: true, timeLimit: `${dice.pick([2, 4, 8])}s` },
    pricing: { defaultVatRate: 0.2, pricesIncludeVat: dice.chance(0.3) },
    shipping: { flat: dice.pick([0, 49]) },
    loyalty: { enabled: true, earnPointsPerUnit: 10, redeemPointsPerUnit: 100 },
  };
}

/**
 * A stated limit: where a warehouse's own times cannot order a count and a report, two services'
 * clocks do, and an order is freed early if that of warehouse-sync is ahead.
 */
function needsOurClocks({ reportsStatus, counts, clockJumpMs }: WarehousePlan): boolean {
  return reportsStatus && (counts === 'undated' || clockJumpMs < 0);
}

function drawWarehouse(dice: Dice, id: string): WarehousePlan {
  const counts = dice.pick(['fresh', 'cached', 'undated'] as const);
  const stock = PRODUCTS.flatMap((product) =>
    (product === 'tea' ? ['lot-1', 'lot-2'] : [null]).map((batchId) => ({
      id: product,
      category: 'food',
      batchId,
      quantity: dice.between(2, 14),
    })),
  );
  return {
    id,
    stock,
    reportsStatus: dice.chance(0.75),
    counts,
    batchEveryMs: dice.between(500, 3000),
    clockOffsetMs: dice.pick([0, HOUR_MS, -HOUR_MS, dice.between(-5000, 5000)]),
    // Only a dated count can show that the clock was set.
    clockJumpMs: counts === 'undated' ? 0 : dice.pick([0, 0, 0, HOUR_MS, -HOUR_MS]),
    failureRate: dice.pick([0, 0.03, 0.1]),
  };
}
