/** @import { Hooks } from '@holdfast/client' */

/** @type {Hooks['beforeCheckout']} */
export const beforeCheckout = ({ cart }) => {
  const box = cart.lines.find(({ category }) => category === 'box');
  if (!box) return { refuse: 'Extras travel in a box. Choose one first.' };
  return { metadata: { ...cart.metadata, plan: box.sku } };
};

/** @type {Hooks['decorateCart']} */
export const decorateCart = ({ buyer }) => ({
  extensions: { level: buyer.membershipLevel ?? 'basic' },
});
