import type { OrderView, Settings } from '@holdfast/contracts';
import type { Capability, Reader } from '@holdfast/runtime/rules';
import { showOrder } from '../orders/show-order.ts';
import { findCart } from './find-cart.ts';
import { placeOrder, purchaseCart } from './request-order.ts';

export function checkout(settings: Settings): Capability {
  const present = (reader: Reader, _: unknown, orderId: string): Promise<OrderView> =>
    showOrder(reader, { owner: null, orderId });
  return {
    commands: {
      PURCHASE_CART: {
        decide: (draft, input, ticket) => purchaseCart(draft, input, ticket, settings),
        present,
      },
      PLACE_ORDER: {
        decide: (draft, input, ticket) => placeOrder(draft, input, ticket, settings),
        present,
      },
    },
    queries: { FIND_CART: (reader, input) => findCart(reader, input, settings) },
  };
}
