import { z } from 'zod';

/** The services that keep a log. The gateway keeps none. */
export const SERVICE_NAMES = [
  'commerce',
  'inventory',
  'warehouse-sync',
  'order-submission',
  'webhooks',
] as const;

export const serviceName = z.enum(SERVICE_NAMES);
export type ServiceName = z.infer<typeof serviceName>;

/** Those that run in a shop with these settings, written or read. */
export function enabledServices(settings: { webhooks?: { enabled?: boolean } }): ServiceName[] {
  return SERVICE_NAMES.filter(
    (name) => name !== 'webhooks' || settings.webhooks?.enabled !== false,
  );
}

/** How far each log has been seen. */
export type Positions = Partial<Record<ServiceName, number>>;
export const positions = z.object(
  Object.fromEntries(SERVICE_NAMES.map((name) => [name, z.int().min(0).optional()])),
) as z.ZodType<Positions>;
