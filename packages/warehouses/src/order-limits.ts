import type { WarehouseSettings } from '@holdfast/contracts';
import { AMAZON_ORDER_LIMITS } from './amazon/order-request.ts';

/** The most that one submission may hold. A line is one batch of one product. */
export interface OrderLimits {
  maxLines: number;
  maxUnits: number;
}

const NO_LIMITS: OrderLimits = { maxLines: Infinity, maxUnits: Infinity };

const VENDORS_LIMITS: Partial<Record<WarehouseSettings['adapter'], OrderLimits>> = {
  amazon: AMAZON_ORDER_LIMITS,
};

export function orderLimits(settings: WarehouseSettings): OrderLimits {
  return VENDORS_LIMITS[settings.adapter] ?? NO_LIMITS;
}
