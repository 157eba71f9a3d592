import { z } from 'zod';
import { isCurrency } from '../currencies.ts';
import { interval, positiveDuration } from './duration.ts';
import { pricingSettings } from './pricing-settings.ts';
import { checkoutSettings } from './checkout-settings.ts';
import { promotionSettings } from './promotion-settings.ts';
import { loyaltySettings } from './loyalty-settings.ts';
import { paymentSettings } from './payment-settings.ts';
import { hookSettings } from './hook-settings.ts';
import { marketplaceSettings } from './marketplace-settings.ts';
import { storageSettings } from './storage-settings.ts';
import { httpUrl, warehouseSettings } from './warehouse-settings.ts';
import { webhookSettings } from './webhook-settings.ts';

const holds = z
  .strictObject({
    ttl: positiveDuration.prefault('10m'),
    maxAge: positiveDuration.prefault('2h'),
  })
  .prefault({});

const api = z
  .strictObject({
    rateLimit: z
      .union([z.literal(false), z.strictObject({ maxRequests: z.int().min(1), per: interval })], {
        error: 'Expected false, or maxRequests and per, as in { maxRequests: 1200, per: 1m }',
      })
      .prefault({ maxRequests: 1200, per: '1m' }),
    trustProxy: z
      .union([z.boolean(), z.int().min(0), z.string(), z.array(z.string())])
      .default(false),
    corsOrigins: z.array(z.string().max(500)).max(100).default([]),
    /** How long the gateway waits for a service before it answers 503. */
    requestTimeout: interval.prefault('10s'),
    /** What is admitted must be served within `requestTimeout`, or the work on it is wasted. */
    maxRequestsInFlight: z.int().min(1).max(100_000).default(2048),
    maxWebSockets: z.int().min(1).max(100_000).default(4096),
  })
  .prefault({});

const auth = z
  .strictObject({
    jwksUrl: httpUrl.optional(),
    publicKeyFile: z.string().min(1).optional(),
    issuer: z.string().min(1).optional(),
    audience: z.string().min(1).optional(),
  })
  .refine(
    ({ jwksUrl, publicKeyFile }) => jwksUrl === undefined || publicKeyFile === undefined,
    'Expected jwksUrl or publicKeyFile, not both',
  )
  .prefault({});

const warehouses = z
  .array(warehouseSettings)
  .max(100)
  .superRefine((all, context) => {
    all.forEach(({ id }, index) => {
      if (all.findIndex((other) => other.id === id) === index) return;
      const message = `Expected an id of its own, but "${id}" is used twice`;
      context.addIssue({ code: 'custom', path: [index, 'id'], message });
    });
  });

export const settingsSchema = z.strictObject({
  currency: z
    .string()
    .refine(isCurrency, 'Expected a currency code such as USD, from ISO 4217')
    .default('USD'),
  holds,
  lowStockThreshold: z.int().min(0).default(5),
  slowMoverDiscountPercentage: z.number().gt(0).max(100).optional(),
  api,
  auth,
  warehouses: warehouses.default([]),
  webhooks: webhookSettings,
  ...pricingSettings,
  ...checkoutSettings,
  ...promotionSettings,
  ...loyaltySettings,
  ...paymentSettings,
  ...hookSettings,
  marketplace: marketplaceSettings,
  storage: storageSettings,
});

/** Durations are in milliseconds once read. */
export type Settings = z.output<typeof settingsSchema>;
export type WrittenSettings = z.input<typeof settingsSchema>;
