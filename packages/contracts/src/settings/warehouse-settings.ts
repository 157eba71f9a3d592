import { z } from 'zod';
import { readOptions } from '../api/stock-file.ts';
import { SELLERS } from '../events/listing-events.ts';
import { duration, interval, positiveDuration } from './duration.ts';

export const httpUrl = z.url({ protocol: /^https?$/, error: 'Expected an http or https URL' });

export const percentage = z.number().min(0).max(100);

const rateLimit = z.strictObject({
  maxRequests: z
    .int()
    .min(2, 'Expected at least 2, since pulls and orders each need a share; lengthen "per" to suit')
    .max(1_000_000),
  per: interval,
  /** The part of the limit that is kept for pulls. Orders get the rest. */
  pullPercentage: percentage.default(25),
});

const everyWarehouse = {
  id: z
    .string()
    .regex(/^[\w.-]{1,64}$/, 'Expected 1 to 64 letters, digits, dots or dashes')
    .refine(
      (id) => id !== SELLERS,
      `Expected another id, since "${SELLERS}" stands for the marketplace's sellers`,
    ),
  stakePercentage: percentage.default(100),
  syncInterval: interval.prefault('5m'),
  allocationLag: duration.prefault('20m'),
  maxSnapshotAge: positiveDuration.optional(),
  minShelfLife: duration.prefault('0s'),
  requestTimeout: interval.prefault('30s'),
  rateLimit: rateLimit.optional(),
  webhookSecret: z.string().min(1).max(500).optional(),
};

const httpWarehouse = z.strictObject({
  ...everyWarehouse,
  adapter: z.literal('http'),
  baseUrl: httpUrl,
  orderStatus: z.boolean().default(false),
  /** Sent with every request, for the warehouse's authentication. */
  headers: z
    .record(z.string().regex(/^[\w-]{1,100}$/), z.string().regex(/^[ -~]{0,4000}$/))
    .default({}),
});

const credential = z.string().min(1).max(4000);

function outlastsCountLag(terms: {
  maxSnapshotAge?: number;
  countLag: number;
  syncInterval: number;
}): boolean {
  return (terms.maxSnapshotAge ?? Infinity) > terms.countLag + terms.syncInterval;
}

const TOO_YOUNG = {
  path: ['maxSnapshotAge'],
  error: 'Expected more than countLag plus syncInterval, which is the age of a healthy count',
};

const shipBobWarehouse = z
  .strictObject({
    ...everyWarehouse,
    adapter: z.literal('shipbob'),
    baseUrl: httpUrl,
    accessToken: credential.regex(
      /^[!-~]+$/,
      'Expected the token alone, with no "Bearer" or space',
    ),
    channelId: z
      .union([z.int(), z.string()])
      .transform(String)
      .pipe(z.string().regex(/^[1-9]\d{0,9}$/, "Expected the channel's number")),
    apiVersion: z
      .string()
      .regex(/^\d{4}-\d\d$/, 'Expected a dated version such as 2026-01')
      .default('2026-01'),
    shippingMethod: z.string().min(1).max(200).default('Standard'),
    pageSize: z.int().min(1).max(1000).default(250),
    /** The longest that ShipBob's count may take to show a change. */
    countLag: duration.prefault('1m'),
    rateLimit: rateLimit.prefault({ maxRequests: 150, per: '1m' }),
  })
  .refine(outlastsCountLag, TOO_YOUNG);

const amazonWarehouse = z
  .strictObject({
    ...everyWarehouse,
    adapter: z.literal('amazon'),
    baseUrl: httpUrl,
    tokenUrl: httpUrl,
    clientId: credential,
    clientSecret: credential,
    refreshToken: credential,
    marketplaceId: z.string().regex(/^[A-Z\d]{1,30}$/, 'Expected an id such as ATVPDKIKX0DER'),
    /** The longest that Amazon's count may take to show a change. It publishes no such figure. */
    countLag: duration.prefault('15m'),
    shippingSpeed: z.enum(['Standard', 'Expedited', 'Priority']).default('Standard'),
    packingSlipComment: z.string().min(1).max(750).default('Thank you for your order.'),
    /** Amazon allows each operation 2 requests a second: that is 2 for pulls and 2 for orders. */
    rateLimit: rateLimit.prefault({ maxRequests: 4, per: '1s', pullPercentage: 50 }),
  })
  .refine(outlastsCountLag, TOO_YOUNG);

/** How long before its file was saved a count is assumed to have been taken, if it does not say. */
export const DEFAULT_COUNT_AGE_MS = 24 * 3600e3;

const folder = z.string().min(1).max(1000);

const fileWarehouse = z
  .strictObject({
    ...everyWarehouse,
    adapter: z.literal('file'),
    /** Without it, an order stays deducted until it is marked. */
    allocationLag: duration.optional(),
    maxCountAge: duration.default(DEFAULT_COUNT_AGE_MS),
    ordersFolder: folder.optional(),
    stockFolder: folder.optional(),
    /** These three are for the files in `stockFolder`. */
    settleTime: interval.prefault('5s'),
    complete: z.boolean().default(false),
    read: readOptions.default({}),
  })
  .refine(({ ordersFolder, stockFolder }) => !stockFolder || ordersFolder !== stockFolder, {
    path: ['ordersFolder'],
    error: 'Expected another folder than stockFolder, or orders would be read as counts',
  });

export const warehouseSettings = z.discriminatedUnion('adapter', [
  httpWarehouse,
  shipBobWarehouse,
  amazonWarehouse,
  fileWarehouse,
]);

/** Durations are in milliseconds once read. */
export type WarehouseSettings = z.output<typeof warehouseSettings>;
export type FileWarehouseSettings = z.output<typeof fileWarehouse>;
export type ApiWarehouseSettings = Exclude<WarehouseSettings, FileWarehouseSettings>;
export type HttpWarehouseSettings = z.output<typeof httpWarehouse>;
export type ShipBobWarehouseSettings = z.output<typeof shipBobWarehouse>;
export type AmazonWarehouseSettings = z.output<typeof amazonWarehouse>;
