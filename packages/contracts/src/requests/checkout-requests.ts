import { z } from 'zod';
import { cart, cartNotesChange } from '../api/cart.ts';
import { buyer } from '../api/quote.ts';
import { identifier } from '../values.ts';

export const CHECKOUT_COMMANDS = {
  SET_CART_NOTES: {
    service: 'commerce',
    input: buyer.extend({ change: cartNotesChange }),
    output: cart,
  },
} as const;

export const CHECKOUT_QUERIES = {
  /** By id, even after its checkout. An operator may see anyone's. */
  FIND_CART: {
    service: 'commerce',
    input: buyer.extend({ cartId: identifier, isOperator: z.boolean() }),
    output: cart,
  },
} as const;
