import type { OrderView, Payment } from '@holdfast/contracts';
import { CreditCard } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api, path, type Identity } from '../../api/api.ts';
import { useAction, useLive } from '../../api/live.ts';
import { formatAmount } from '../../money/amounts.ts';
import { Button, ErrorNote, Field, Form, Loaded, Note } from '../../ui/index.ts';
import { isUnpaid, OrderLink } from '../orders/statuses.tsx';
import { usePaymentMode } from '../payments/provider.ts';

const TEST_CARDS = {
  pm_card_visa: 'Works',
  pm_card_chargeDeclined: 'Is declined',
  pm_card_threeDSecure2Required: '3-D Secure',
};

export function LastOrder({ orderId, buyer }: { orderId: string; buyer: Identity }): ReactNode {
  const order = useLive<OrderView>(path`/v1/orders/${orderId}`, buyer).data;
  if (!order) return null;
  const link = <OrderLink id={order.id} number={order.number} />;
  if (order.payment && isUnpaid(order)) {
    return (
      <>
        <Note>
          Order {link} has its units, and awaits {formatAmount(order.amountDue, order.currency)}.
        </Note>
        <WaysToPay orderId={order.id} paymentId={order.payment.id} buyer={buyer} />
      </>
    );
  }
  if (order.status === 'cancelled') return <Note tone="neutral">Order {link} is cancelled.</Note>;
  return (
    <Note tone="good">
      Order {link} is {order.payment ? 'paid' : 'placed'}.
    </Note>
  );
}

interface Unpaid {
  orderId: string;
  paymentId: string;
  buyer: Identity;
}

function WaysToPay(unpaid: Unpaid): ReactNode {
  return (
    <Loaded query={usePaymentMode()}>
      {(mode) =>
        mode === 'simulated' ? (
          <TestCards {...unpaid} />
        ) : (
          <p className="muted">
            The demo pays only when Stripe is simulated. Cancel the order, or let it run out.
          </p>
        )
      }
    </Loaded>
  );
}

function TestCards({ orderId, paymentId, buyer }: Unpaid): ReactNode {
  const [paymentMethodId, setCard] = useState('pm_card_visa');
  const payment = useLive<Payment>(path`/v1/payments/${paymentId}`, buyer).data;
  const pay = useAction(() => {
    const body = { paymentMethodId, returnUrl: location.href };
    return api(path`/v1/orders/${orderId}/payment`, { method: 'POST', body, ...buyer });
  });
  return (
    <Form onSubmit={() => pay.mutate()}>
      <div className="shopper-entry">
        <Field label="Test card">
          <select value={paymentMethodId} onChange={(event) => setCard(event.target.value)}>
            {Object.entries(TEST_CARDS).map(([id, label]) => (
              <option key={id} value={id}>
                {label}
              </option>
            ))}
          </select>
        </Field>
        <Button type="submit" variant="primary" icon={CreditCard} busy={pay.isPending}>
          Pay
        </Button>
      </div>
      {payment?.status === 'failed' && (
        <Note tone="warning">
          <strong>Not paid.</strong> {payment.failure?.message}
        </Note>
      )}
      {payment?.nextAction && (
        <Note>
          The bank wants to check. <a href={payment.nextAction.url}>Go to 3-D Secure</a>
        </Note>
      )}
      <ErrorNote error={pay.error} />
    </Form>
  );
}
