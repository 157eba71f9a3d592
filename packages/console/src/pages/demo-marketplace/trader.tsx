import type { CartView, ListingView } from '@holdfast/contracts';
import { useEffect, type ReactNode } from 'react';
import { api, path } from '../../api/api.ts';
import { useAction, useLive } from '../../api/live.ts';
import { Button, ErrorNote, Loaded } from '../../ui/index.ts';
import { checkOut, useLastOrder } from '../demo/guest.ts';
import { LastOrder } from '../demo/last-order.tsx';
import { listen } from '../demo/listen.ts';
import { Cart } from '../demo/shopper.tsx';
import { Bidding } from './bidding.tsx';
import type { Customer } from './customers.tsx';
import { Haggling } from './haggling.tsx';

/** What a customer can do about a listing. */
export function Trader({
  customer,
  listing,
}: {
  customer: Customer;
  listing: ListingView;
}): ReactNode {
  const { id, owner, status, format, auction, acceptOffers } = listing;
  const { token } = customer;
  const isSeller = owner === `customer:${customer.id}`;
  const add = useAction(() =>
    api(path`/v1/cart/items/${id}`, { method: 'PUT', body: { quantity: 1 }, token }),
  );
  useEffect(() => listen({ token }, id), [token, id]);
  return (
    <>
      {isSeller && <p className="muted">{customer.name} is the seller.</p>}
      {!isSeller && format === 'classified' && (
        <p className="muted">A classified listing is not sold through the shop.</p>
      )}
      {!isSeller && auction && <Bidding listing={listing} auction={auction} token={token} />}
      {acceptOffers && (
        <Haggling listing={listing} role={isSeller ? 'seller' : 'buyer'} token={token} />
      )}
      {!isSeller && format === 'fixed' && status === 'active' && (
        <div className="row">
          <Button busy={add.isPending} onClick={() => add.mutate()}>
            Add to cart
          </Button>
        </div>
      )}
      <ErrorNote error={add.error} />
    </>
  );
}

export function CustomerCart({ customer: { name, id, token } }: { customer: Customer }): ReactNode {
  const cart = useLive<CartView>('/v1/cart', { token });
  const [orderId, keepOrder] = useLastOrder(`customer:${id}`);
  const order = useAction(async () => keepOrder(await checkOut(name, { token })));
  const empty = useAction(() => api('/v1/cart/items', { method: 'DELETE', token }));
  const isEmpty = !cart.data?.items.length;
  return (
    <>
      <Loaded query={cart}>{(view) => <Cart cart={view} />}</Loaded>
      <div className="row">
        <Button
          variant="primary"
          disabled={isEmpty}
          busy={order.isPending}
          onClick={() => order.mutate()}
        >
          Check out
        </Button>
        <Button disabled={isEmpty} onClick={() => empty.mutate()}>
          Empty cart
        </Button>
      </div>
      <ErrorNote error={order.error ?? empty.error} />
      {orderId !== null && <LastOrder key={orderId} orderId={orderId} buyer={{ token }} />}
    </>
  );
}
