import { z } from 'zod';
import { interval, positiveDuration } from './duration.ts';

const network = z.union([z.cidrv4(), z.cidrv6()], {
  error: 'Expected a network such as 10.1.0.0/16 or ::1/128',
});

export const webhookSettings = z
  .strictObject({
    enabled: z.boolean().default(true),
    /** Every endpoint's secret is derived from it. */
    rootSecret: z.string().min(32).max(500).optional(),
    /** Where endpoints may be besides the public internet. */
    allowedNetworks: z.array(network).max(100).default([]),
    timeout: interval.prefault('15s'),
    retryDelays: z
      .array(interval)
      .max(19)
      .prefault(['5s', '30s', '5m', '30m', '2h', '5h', '10h', '10h']),
    maxBacklog: z.int().min(1).max(10_000_000).default(100_000),
    retention: positiveDuration.prefault('7d'),
  })
  .prefault({});

export type WebhookSettings = z.output<typeof webhookSettings>;
