import type { OrderView, Settings } from '@holdfast/contracts';
import type { Capability, Reader } from '@holdfast/runtime/rules';
import { showOrder } from '../orders/show-order.ts';
import { placeOrder, purchaseCart } from './request-order.ts';

export function checkout(settings: Settings): Capability {
  const present = (reader: Reader, _: unknown, orderId: string): Promise<OrderView> =>
    showOrder(reader, { owner: null, orderId });
  return {
    commands: {
      PURCHASE_CART: { decide: purchaseCart, present },
      PLACE_ORDER: { decide: placeOrder, present },
    },
  };
}
