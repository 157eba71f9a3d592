import {
  cart,
  cartNotesChange,
  COMMANDS,
  requestedLine,
  requestedLines,
} from '@holdfast/contracts';
import { z } from 'zod';
import { buyerOf, guestOwner, sessionId } from '../access/caller.ts';
import { idParam, productIdParam } from './parameters.ts';
import { route } from './route.ts';

export const cartRoutes = [
  route({
    name: 'addToCart',
    method: 'POST',
    path: '/v1/cart/items',
    summary: 'Hold one line or several, whole or not at all',
    access: 'anyone',
    body: z.union([requestedLine, z.strictObject({ items: requestedLines })]),
    response: cart,
    statuses: [201],
    problems: [
      'UNKNOWN_PRODUCT',
      'INSUFFICIENT_STOCK',
      'ALREADY_IN_CART',
      'NOT_FOR_SALE',
      'OWN_LISTING',
      'MAX_PER_CART_EXCEEDED',
      'AMOUNT_TOO_LARGE',
      'REFUSED_BY_SHOP',
    ],
    handle: ({ caller, body, services }) =>
      'items' in body
        ? services.call('ADD_TO_CART', { ...buyerOf(caller), items: body.items })
        : services.addLine(caller, body),
  }),
  route({
    name: 'getCart',
    method: 'GET',
    path: '/v1/cart',
    summary: "Read the caller's cart, which is empty if there is none yet",
    access: 'anyone',
    response: cart,
    statuses: [200],
    handle: ({ caller, services }) => services.call('GET_CART', buyerOf(caller)),
  }),
  route({
    name: 'findCart',
    method: 'GET',
    path: '/v1/carts/:id',
    summary: "Read a cart by its id, even after its checkout; an operator sees anyone's",
    access: 'anyone',
    params: idParam,
    response: cart,
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, params: { id: cartId }, services }) =>
      services.call('FIND_CART', {
        ...buyerOf(caller),
        cartId,
        isOperator: caller.type === 'operator',
      }),
  }),
  route({
    name: 'setCartNotes',
    method: 'PATCH',
    path: '/v1/cart',
    summary: "Set the cart's notes or metadata, which go on to its order; null clears either",
    access: 'anyone',
    body: cartNotesChange,
    response: cart,
    statuses: [200],
    problems: ['REFUSED_BY_SHOP'],
    handle: ({ caller, body, services }) =>
      services.call('SET_CART_NOTES', { ...buyerOf(caller), change: body }),
  }),
  route({
    name: 'setCartItem',
    method: 'PUT',
    path: '/v1/cart/items/:productId',
    summary: "Set a line's quantity; 0 removes it, and a refused increase keeps the old hold",
    access: 'anyone',
    params: productIdParam,
    body: z.strictObject({ quantity: COMMANDS.SET_CART_ITEM.input.shape.quantity }),
    response: cart,
    statuses: [200],
    problems: [
      'UNKNOWN_PRODUCT',
      'INSUFFICIENT_STOCK',
      'ALREADY_IN_CART',
      'NOT_FOR_SALE',
      'OWN_LISTING',
      'MAX_PER_CART_EXCEEDED',
      'AMOUNT_TOO_LARGE',
      'REFUSED_BY_SHOP',
    ],
    handle: ({ caller, params, body, services }) =>
      services.call('SET_CART_ITEM', { ...buyerOf(caller), ...params, ...body }),
  }),
  route({
    name: 'removeCartItem',
    method: 'DELETE',
    path: '/v1/cart/items/:productId',
    summary: 'Remove a line and release its hold',
    access: 'anyone',
    params: productIdParam,
    response: cart,
    statuses: [200],
    problems: ['UNKNOWN_PRODUCT', 'REFUSED_BY_SHOP'],
    handle: ({ caller, params, services }) =>
      services.call('REMOVE_FROM_CART', { ...buyerOf(caller), ...params }),
  }),
  route({
    name: 'emptyCart',
    method: 'DELETE',
    path: '/v1/cart/items',
    summary: 'Remove every line',
    access: 'anyone',
    response: cart,
    statuses: [200],
    problems: ['REFUSED_BY_SHOP'],
    handle: ({ caller, services }) =>
      services.call('REMOVE_FROM_CART', { ...buyerOf(caller), productId: null }),
  }),
  route({
    name: 'restoreCart',
    method: 'POST',
    path: '/v1/cart/restore',
    summary: 'Hold the expired lines again',
    access: 'anyone',
    response: cart,
    statuses: [200],
    problems: [
      'INSUFFICIENT_STOCK',
      'NOT_FOR_SALE',
      'OWN_LISTING',
      'MAX_PER_CART_EXCEEDED',
      'AMOUNT_TOO_LARGE',
      'REFUSED_BY_SHOP',
    ],
    handle: ({ caller, services }) => services.call('RESTORE_CART', buyerOf(caller)),
  }),
  route({
    name: 'mergeCart',
    method: 'POST',
    path: '/v1/cart/merge',
    summary: "Move a guest's cart, with its holds, choices and store credit, into the customer's",
    access: 'customer',
    body: z.strictObject({ sessionId }),
    response: cart,
    statuses: [200],
    problems: ['OWN_LISTING', 'MAX_PER_CART_EXCEEDED', 'AMOUNT_TOO_LARGE', 'REFUSED_BY_SHOP'],
    handle: ({ caller, body, services }) =>
      services.call('MERGE_CARTS', { ...buyerOf(caller), guest: guestOwner(body.sessionId) }),
  }),
];
