import type { WarehouseSettings } from '@holdfast/contracts';
import type { AdapterContext, WarehouseAdapter } from './adapter.ts';
import { createHttpAdapter } from './http/http-adapter.ts';

const ADAPTERS = { http: createHttpAdapter };

export function createAdapter(
  settings: WarehouseSettings,
  context: AdapterContext,
): WarehouseAdapter {
  return ADAPTERS[settings.adapter](settings, context);
}
