import { z } from 'zod';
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
  id: z.string().regex(/^[\w.-]{1,64}$/, 'Expected 1 to 64 letters, digits, dots or dashes'),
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

export const warehouseSettings = z.discriminatedUnion('adapter', [httpWarehouse]);

/** Durations are in milliseconds once read. */
export type WarehouseSettings = z.output<typeof warehouseSettings>;
export type HttpWarehouseSettings = z.output<typeof httpWarehouse>;
