import { z } from 'zod';

/** The services that keep a log. The gateway keeps none. */
export const SERVICE_NAMES = [
  'commerce',
  'inventory',
  'warehouse-sync',
  'order-submission',
  'webhooks',
  'payments',
  'marketplace',
  'search',
] as const;

export const serviceName = z.enum(SERVICE_NAMES);
export type ServiceName = z.infer<typeof serviceName>;

type Switches = Partial<Record<'webhooks' | 'payments' | 'marketplace', { enabled?: boolean }>>;

/** Those that run in a shop with these settings, written or read. */
export function enabledServices(settings: Switches): ServiceName[] {
  const isOn: Partial<Record<ServiceName, boolean>> = {
    webhooks: settings.webhooks?.enabled ?? true,
    payments: settings.payments?.enabled ?? false,
    marketplace: settings.marketplace?.enabled ?? false,
    search: settings.marketplace?.enabled ?? false,
  };
  return SERVICE_NAMES.filter((name) => isOn[name] ?? true);
}

/** How far each log has been seen. */
export type Positions = Partial<Record<ServiceName, number>>;
export const positions = z.object(
  Object.fromEntries(SERVICE_NAMES.map((name) => [name, z.int().min(0).optional()])),
) as z.ZodType<Positions>;
