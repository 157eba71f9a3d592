import { z } from 'zod';

/** The services that keep a log. The gateway keeps none. */
export const SERVICE_NAMES = [
  'commerce',
  'inventory',
  'warehouse-sync',
  'order-submission',
] as const;

export const serviceName = z.enum(SERVICE_NAMES);
export type ServiceName = z.infer<typeof serviceName>;

/** How far each log has been seen. */
export const positions = z.partialRecord(serviceName, z.int().min(0));
export type Positions = z.infer<typeof positions>;
