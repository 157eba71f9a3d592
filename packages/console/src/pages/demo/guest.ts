import type { CartView, OrderView } from '@holdfast/contracts';
import type { UseMutationResult, UseQueryResult } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { v4 as uuid } from 'uuid';
import { api, path, type Identity } from '../../api/api.ts';
import { useAction, useLive } from '../../api/live.ts';
import { listen } from './listen.ts';

export type Wish = { hold: number; productId: string } | 'checkOut' | 'empty';

export interface Guest {
  name: string;
  sessionId: string;
  /** Of the last checkout. */
  orderId: string | null;
  cart: UseQueryResult<CartView>;
  action: UseMutationResult<void, Error, Wish>;
}

/** A shopper with a session of their own, who uses only what any storefront can. */
export function useGuest(name: string, productId: string): Guest {
  const [guest] = useState(() => sessionOf(name));
  const cart = useLive<CartView>('/v1/cart', { guest });
  const [orderId, keepOrder] = useLastOrder(name);
  const action = useAction(async (wish: Wish) => {
    const order = await carryOut(wish, name, guest);
    if (order) keepOrder(order);
  });
  useEffect(() => listen({ guest }, productId), [guest, productId]);
  return { name, sessionId: guest, orderId, cart, action };
}

export function heldBy({ cart }: Guest, productId: string): number {
  return cart.data?.items.find((item) => item.productId === productId)?.quantity ?? 0;
}

/** Kept for the tab, so that a reload strands no hold. */
function sessionOf(name: string): string {
  const key = `demo-shopper:${name}`;
  const sessionId = sessionStorage.getItem(key) ?? uuid();
  sessionStorage.setItem(key, sessionId);
  return sessionId;
}

async function carryOut(wish: Wish, name: string, guest: string): Promise<OrderView | null> {
  if (wish === 'checkOut') return checkOut(name, { guest });
  if (wish === 'empty') await api('/v1/cart/items', { method: 'DELETE', guest });
  else {
    const body = { quantity: wish.hold };
    await api(path`/v1/cart/items/${wish.productId}`, { method: 'PUT', body, guest });
  }
  return null;
}

export function checkOut(name: string, buyer: Identity): Promise<OrderView> {
  const body = { shippingAddress: { name }, notes: "Placed in the console's demo shop." };
  return api('/v1/cart/checkout', { method: 'POST', body, ...buyer });
}

/** Its id is kept for the tab, which leaves the page for 3-D Secure. */
export function useLastOrder(shopper: string): [string | null, (order: OrderView) => void] {
  const key = `demo-order:${shopper}`;
  const [orderId, setOrderId] = useState(() => sessionStorage.getItem(key));
  const keep = ({ id }: OrderView): void => {
    sessionStorage.setItem(key, id);
    setOrderId(id);
  };
  return [orderId, keep];
}
