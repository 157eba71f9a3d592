import type { Settings } from '@holdfast/contracts';
import type { Capability } from '@holdfast/runtime/rules';
import { carts } from './carts.ts';
import { addToCart, mergeCarts, removeFromCart, restoreCart, setCartItem } from './change-cart.ts';
import { onHoldEnded, onHoldGranted, onHoldRefused } from './mirror-holds.ts';
import { showCart } from './show-cart.ts';

export function shopping(settings: Settings): Capability {
  return {
    tables: [carts],
    commands: {
      ADD_TO_CART: { decide: addToCart, present: showCart },
      SET_CART_ITEM: { decide: setCartItem, present: showCart },
      REMOVE_FROM_CART: { decide: removeFromCart, present: showCart },
      RESTORE_CART: { decide: restoreCart, present: showCart },
      MERGE_CARTS: { decide: mergeCarts, present: showCart },
    },
    reactions: {
      HOLD_GRANTED: onHoldGranted,
      HOLD_REFUSED: onHoldRefused,
      HOLD_ENDED: onHoldEnded,
    },
    queries: { GET_CART: showCart },
  };
}
