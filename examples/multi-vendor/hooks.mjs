/** @import { Hooks } from '@holdfast/client' */

const PARCEL_PRICE = 400;

/** @type {Hooks['computeShipping']} */
export const computeShipping = ({ cart }) => {
  const vendors = new Set(cart.lines.map(({ vendor }) => vendor));
  return { shippingTotal: vendors.size * PARCEL_PRICE };
};
