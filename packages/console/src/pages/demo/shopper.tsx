import type { CartView, StockBreakdown } from '@holdfast/contracts';
import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ApiError } from '../../api/api.ts';
import { BillFacts } from '../../money/bill.tsx';
import { Ago, Button, Card, count, ErrorNote, Field, Form, Loaded, Note } from '../../ui/index.ts';
import { Coupons } from './coupons.tsx';
import { heldBy, type Guest } from './guest.ts';
import { LastOrder } from './last-order.tsx';

interface ShopperProps {
  guest: Guest;
  /** Picks the shopper's colour. */
  place: 'first' | 'second';
  stock: StockBreakdown;
}

export function Shopper({ guest, place, stock: { productId } }: ShopperProps): ReactNode {
  const { name, sessionId, orderId, cart, action } = guest;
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
      {cart.data && !isEmpty && <Coupons cart={cart.data} guest={sessionId} />}
      <div className="row">
        <Button variant="primary" disabled={isEmpty} onClick={() => action.mutate('checkOut')}>
          Check out
        </Button>
        <Button disabled={isEmpty} onClick={() => action.mutate('empty')}>
          Empty cart
        </Button>
      </div>
      <Refusal error={action.error} />
      {orderId !== null && (
        <LastOrder key={orderId} orderId={orderId} buyer={{ guest: sessionId }} />
      )}
    </Card>
  );
}

export function Cart({ cart }: { cart: CartView }): ReactNode {
  const { items, expiredItems, messages } = cart;
  const expiresAt = cart.expiresAt ?? items[0]?.expiresAt;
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
      {items.length > 0 && <BillFacts bill={cart} />}
      {messages.map((message) => (
        <p key={message} className="small">
          {message}
        </p>
      ))}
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

function Refusal({ error }: { error: Error | null }): ReactNode {
  if (error instanceof ApiError && error.problem.code === 'INSUFFICIENT_STOCK') {
    const { available = 0 } = error.problem;
    return (
      <Note tone="warning">
        <strong>Refused.</strong>{' '}
        {available === 0 ? 'Nothing was left.' : `The shelf had only ${count(available, 'unit')}.`}
      </Note>
    );
  }
  return <ErrorNote error={error} />;
}
