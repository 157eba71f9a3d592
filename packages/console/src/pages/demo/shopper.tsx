import type { CartView, StockBreakdown } from '@holdfast/contracts';
import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ApiError } from '../../api/api.ts';
import { Ago, Button, Card, count, ErrorNote, Field, Form, Loaded, Note } from '../../ui/index.ts';
import { OrderLink } from '../orders/statuses.tsx';
import { heldBy, type Guest } from './guest.ts';

interface ShopperProps {
  guest: Guest;
  /** Picks the shopper's colour. */
  place: 'first' | 'second';
  stock: StockBreakdown;
}

export function Shopper({ guest, place, stock: { productId } }: ShopperProps): ReactNode {
  const { name, cart, action } = guest;
  const [quantity, setQuantity] = useState('1');
  const held = heldBy(guest, productId);
  const isEmpty = !cart.data?.items.length;
  const title = (
    <span className="shopper-name" data-place={place}>
      <span aria-hidden>{name.charAt(0)}</span>
      {name}
    </span>
  );
  return (
    <Card title={title}>
      <Form onSubmit={() => action.mutate({ productId, hold: held + Number(quantity) })}>
        <div className="shopper-form">
          <Field label="Quantity">
            <input
              type="number"
              required
              min={1}
              max={1_000_000}
              value={quantity}
              onChange={(event) => setQuantity(event.target.value)}
            />
          </Field>
          <Button type="submit" icon={Plus} busy={action.isPending}>
            Add to cart
          </Button>
        </div>
      </Form>
      <Loaded query={cart}>{(view) => <Cart cart={view} />}</Loaded>
      <div className="row">
        <Button variant="primary" disabled={isEmpty} onClick={() => action.mutate('checkOut')}>
          Check out
        </Button>
        <Button disabled={isEmpty} onClick={() => action.mutate('empty')}>
          Empty cart
        </Button>
      </div>
      <Outcome guest={guest} />
    </Card>
  );
}

function Cart({ cart: { items, expiredItems, expiresAt } }: { cart: CartView }): ReactNode {
  return (
    <div className="shopper-cart">
      {items.length > 0 && (
        <ul aria-label="Cart">
          {items.map(({ productId, name, quantity }) => (
            <li key={productId}>
              <span>{name}</span> <strong>{count(quantity, 'unit')}</strong>
            </li>
          ))}
        </ul>
      )}
      <p className="muted small">
        {expiresAt ? (
          <>
            The hold ends <Ago at={expiresAt} />.
          </>
        ) : expiredItems.length > 0 ? (
          'The hold ran out.'
        ) : (
          'The cart is empty.'
        )}
      </p>
    </div>
  );
}

function Outcome({ guest: { action } }: { guest: Guest }): ReactNode {
  const { data: order, error } = action;
  if (error instanceof ApiError && error.problem.code === 'INSUFFICIENT_STOCK') {
    const { available = 0 } = error.problem;
    return (
      <Note tone="warning">
        <strong>Refused.</strong>{' '}
        {available === 0 ? 'Nothing was left.' : `The shelf had only ${count(available, 'unit')}.`}
      </Note>
    );
  }
  if (!order) return <ErrorNote error={error} />;
  return (
    <Note tone="good">
      Order <OrderLink id={order.id} /> is placed.
    </Note>
  );
}
