import { z } from 'zod';
import { quote } from '../api/quote.ts';
import { owner } from './parts.ts';

/** Logged by commerce. */
export const checkoutEvents = {
  /** Follows an order's request in the same commit. It is what the buyer pays. */
  ORDER_PRICED: z.object({ orderId: z.string(), owner, quote }),
};

export const PUBLIC_CHECKOUT_EVENTS = {};
