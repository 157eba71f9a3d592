/** @import { Hooks } from '@holdfast/client' */

/**
 * The level comes from the buyer's token. Metadata would not do, since a buyer can set it.
 * @type {Hooks['computeVat']}
 */
export const computeVat = ({ buyer, cart }) => {
  if (buyer.membershipLevel !== 'tax-exempt') return undefined;
  return { vatRates: Object.fromEntries(cart.lines.map(({ productId }) => [productId, 0])) };
};
