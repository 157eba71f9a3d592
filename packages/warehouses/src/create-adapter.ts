import type { ApiWarehouseSettings } from '@holdfast/contracts';
import type { AdapterContext, WarehouseAdapter } from './adapter.ts';
import { createAmazonAdapter } from './amazon/amazon-adapter.ts';
import { createHttpAdapter } from './http/http-adapter.ts';
import { ShipBobAdapter } from './shipbob/shipbob-adapter.ts';

export type AdapterFactory = typeof createAdapter;

export function createAdapter(
  settings: ApiWarehouseSettings,
  context: AdapterContext,
): WarehouseAdapter {
  switch (settings.adapter) {
    case 'amazon':
      return createAmazonAdapter(settings, context);
    case 'shipbob':
      return new ShipBobAdapter(settings, context);
    case 'http':
      return createHttpAdapter(settings, context);
  }
}
