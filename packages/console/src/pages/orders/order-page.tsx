import type { OrderView } from '@holdfast/contracts';
import type { ReactNode } from 'react';
import { path } from '../../api/api.ts';
import { useLive } from '../../api/live.ts';
import { useSegment } from '../../shell/address.ts';
import { Card, Facts, Loaded, Note, PageHeader, Time } from '../../ui/index.ts';
import { OrderActions } from './order-actions.tsx';
import { Items, Shortages, Submissions } from './order-contents.tsx';
import { Refunds, Totals } from './order-money.tsx';
import { OrderBadges, refusalsOf, shortId } from './statuses.tsx';
import { Timeline } from './timeline.tsx';

const ON_SHORTAGE: Record<OrderView['onShortage'], string> = {
  cancel: 'Cancel the missing units',
  storeCredit: 'Give store credit',
  substitute: 'Send a substitute',
};

export function OrderPage(): ReactNode {
  const id = useSegment();
  const query = useLive<OrderView>(path`/v1/orders/${id}`);
  return (
    <>
      <PageHeader
        title={`Order ${query.data?.number ?? shortId(id)}`}
        back={{ href: '/orders', label: 'Orders' }}
        actions={query.data && <OrderActions order={query.data} />}
      />
      <Loaded query={query}>
        {(order) => (
          <>
            <Troubles order={order} />
            <div className="order-layout">
              <div className="stack">
                <Items order={order} />
                <Shortages order={order} />
                <Refunds order={order} />
                <Submissions order={order} />
                <Timeline orderId={id} />
              </div>
              <div className="stack">
                <Card title="Summary">
                  <Facts
                    facts={[
                      ['Status', <OrderBadges order={order} />],
                      ['Placed', <Time at={order.placedAt} />],
                      ['If short', ON_SHORTAGE[order.onShortage]],
                      ['Id', <code>{order.id}</code>],
                    ]}
                  />
                </Card>
                <Totals order={order} />
                <Delivery order={order} />
              </div>
            </div>
          </>
        )}
      </Loaded>
    </>
  );
}

function Troubles({ order }: { order: OrderView }): ReactNode {
  const { cancellation } = order;
  return (
    <>
      {refusalsOf(order).map(({ id, warehouseId, reason }) => (
        <Note key={id} tone="bad">
          <strong>Refused by {warehouseId}.</strong> Its units stay committed until you retry or
          cancel it.<p>{reason}</p>
        </Note>
      ))}
      {cancellation === 'pending' && <Note>The warehouse is being asked to cancel it.</Note>}
      {cancellation === 'partial' && <Note tone="warning">Only part of it was cancelled.</Note>}
      {cancellation === 'refused' && <Note tone="warning">It could not be cancelled.</Note>}
    </>
  );
}

function Delivery({ order: { shippingAddress, notes } }: { order: OrderView }): ReactNode {
  const fields = Object.entries(shippingAddress ?? {});
  return (
    <Card title="Delivery">
      {fields.length > 0 ? (
        <Facts facts={fields.map(([name, value]) => [labelOf(name), value])} />
      ) : (
        <p className="muted">No address is on record.</p>
      )}
      {notes && (
        <div>
          <h3>Notes</h3>
          <p className="order-notes">{notes}</p>
        </div>
      )}
    </Card>
  );
}

/** "postalCode" becomes "Postal code". */
function labelOf(field: string): string {
  const words = field.replace(/(?<=[a-z])[A-Z\d]/g, (start) => ` ${start.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}
