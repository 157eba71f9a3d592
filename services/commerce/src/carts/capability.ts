import type { Buyer, CartView, Settings } from '@holdfast/contracts';
import { onDeadline, type Capability, type Decision } from '@holdfast/runtime/rules';
import type { Draft, Reader } from '@holdfast/runtime/rules';
import { abandonCart } from './abandon-cart.ts';
import { carts } from './carts.ts';
import { addToCart, mergeCarts, removeFromCart, restoreCart, setCartItem } from './change-cart.ts';
import { onHoldEnded, onHoldGranted, onHoldRefused } from './mirror-holds.ts';
import { setNotes } from './notes.ts';
import { showCart } from './show-cart.ts';

type Decide<Input, More extends unknown[] = []> = (
  draft: Draft,
  input: Input,
  ticket: string,
  ...more: More
) => Decision<null>;

export function shopping(settings: Settings): Capability {
  const present = (reader: Reader, buyer: Buyer): Promise<CartView> =>
    showCart(reader, buyer, settings);
  const change = <Input>(
    rule: Decide<Input, [Settings]>,
  ): { decide: Decide<Input>; present: typeof present } => ({
    decide: (draft, input, ticket) => rule(draft, input, ticket, settings),
    present,
  });
  return {
    tables: [carts],
    commands: {
      ADD_TO_CART: change(addToCart),
      SET_CART_ITEM: change(setCartItem),
      REMOVE_FROM_CART: change(removeFromCart),
      RESTORE_CART: change(restoreCart),
      MERGE_CARTS: change(mergeCarts),
      SET_CART_NOTES: change(setNotes),
    },
    reactions: {
      HOLD_GRANTED: onHoldGranted,
      HOLD_REFUSED: onHoldRefused,
      HOLD_ENDED: onHoldEnded,
    },
    deadlines: settings.carts.abandonedAfter === undefined ? [] : [onDeadline(carts, abandonCart)],
    queries: { GET_CART: present },
  };
}
