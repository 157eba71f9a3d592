import type { CartView, LiveMessage, LiveRequest, OrderView } from '@holdfast/contracts';
import type { UseMutationResult, UseQueryResult } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { v4 as uuid } from 'uuid';
import { api, path } from '../../api/api.ts';
import { queryClient, useAction, useLive } from '../../api/live.ts';

const RECONNECT_MS = 3000;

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
  // Kept for the tab, which leaves the page for 3-D Secure.
  const orderKey = `demo-order:${name}`;
  const [orderId, setOrderId] = useState(() => sessionStorage.getItem(orderKey));
  const action = useAction(async (wish: Wish) => {
    const order = await carryOut(wish, name, guest);
    if (!order) return;
    sessionStorage.setItem(orderKey, order.id);
    setOrderId(order.id);
  });
  useEffect(() => listen(guest, productId), [guest, productId]);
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
  if (wish === 'checkOut') {
    const body = { shippingAddress: { name }, notes: "Placed in the console's demo shop." };
    return api<OrderView>('/v1/cart/checkout', { method: 'POST', body, guest });
  }
  if (wish === 'empty') await api('/v1/cart/items', { method: 'DELETE', guest });
  else {
    const body = { quantity: wish.hold };
    await api(path`/v1/cart/items/${wish.productId}`, { method: 'PUT', body, guest });
  }
  return null;
}

/** Reads the page again at each change that the WebSocket tells of. Without it, polls still do. */
function listen(sessionId: string, productId: string): () => void {
  let socket: WebSocket;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const connect = (): void => {
    socket = new WebSocket(`${location.origin.replace(/^http/, 'ws')}/ws`);
    const auth: LiveRequest = { type: 'auth', sessionId, productIds: [productId] };
    socket.onopen = () => socket.send(JSON.stringify(auth));
    socket.onmessage = ({ data }: MessageEvent<string>) => {
      const { type } = JSON.parse(data) as LiveMessage;
      if (!['availability.changed', 'cart.updated', 'order.updated'].includes(type)) return;
      void queryClient.invalidateQueries({ queryKey: ['live'] }, { cancelRefetch: false });
    };
    socket.onclose = () => (timer = setTimeout(connect, RECONNECT_MS));
  };
  connect();
  return () => {
    clearTimeout(timer);
    socket.onclose = null;
    socket.close();
  };
}
