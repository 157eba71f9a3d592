import type { RateBudget, SubmissionQueue, WarehouseStatus } from '@holdfast/contracts';
import { RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { api } from '../../api/api.ts';
import { useAction } from '../../api/live.ts';
import {
  Ago,
  Badge,
  Button,
  Card,
  count,
  ErrorNote,
  Figures,
  Meter,
  Note,
} from '../../ui/index.ts';
import { formatDuration, formatNumber, type Figure } from '../../ui/index.ts';
import { OrderLink } from '../orders/statuses.tsx';

interface WarehouseCardProps {
  warehouse: WarehouseStatus;
  /** Undefined until order-submission has answered. */
  queue: SubmissionQueue | undefined;
}

export function WarehouseCard({ warehouse, queue }: WarehouseCardProps): ReactNode {
  const { warehouseId, adapter, snapshotAt, productCount, stale, pullPending, error } = warehouse;
  const pull = useAction(() => api('/v1/admin/sync', { method: 'POST', body: { warehouseId } }));
  const snapshot: Figure = {
    label: 'Last snapshot',
    value: snapshotAt ? <Ago at={snapshotAt} /> : 'None yet',
    note: count(productCount, 'product'),
    tone: stale ? 'warning' : undefined,
  };
  return (
    <Card
      title={warehouseId}
      description={`Through the ${adapter} adapter`}
      actions={
        <>
          {pullPending && <Badge tone="info">Pull pending</Badge>}
          {stale && <Badge tone="warning">Stale</Badge>}
          {!stale && adapter !== 'file' && <Badge tone="good">Connected</Badge>}
          <Button icon={RefreshCw} busy={pull.isPending} onClick={() => pull.mutate()}>
            Pull now
          </Button>
        </>
      }
    >
      <Figures figures={[snapshot, ...(queue ? queueFigures(queue) : [])]} />
      <ErrorNote error={pull.error} />
      {error && <Note tone="warning">{error}</Note>}
      {queue?.lastError && (
        <Note tone="warning">
          A call for order <OrderLink id={queue.lastError.orderId} /> failed{' '}
          <Ago at={queue.lastError.at} />: {queue.lastError.message}
        </Note>
      )}
      <Warnings warehouse={warehouse} />
      {adapter !== 'file' && (
        <div className="budgets">
          <Budget label="Rate budget for pulls" budget={warehouse.budget} />
          {queue && <Budget label="Rate budget for orders" budget={queue.budget} />}
        </div>
      )}
    </Card>
  );
}

function queueFigures({ queued, refused, open, oldestQueuedAt }: SubmissionQueue): Figure[] {
  return [
    {
      label: 'Queued',
      value: formatNumber(queued),
      note: oldestQueuedAt ? (
        <>
          Oldest placed <Ago at={oldestQueuedAt} />
        </>
      ) : (
        'Nothing is waiting'
      ),
    },
    {
      label: 'Refused',
      value: formatNumber(refused),
      tone: refused > 0 ? 'bad' : undefined,
      note:
        refused > 0 ? (
          <Link href="/orders?status=attention">Retry or cancel</Link>
        ) : (
          'Nothing to retry'
        ),
    },
    { label: 'Open', value: formatNumber(open), note: 'Accepted, not reported shipped' },
  ];
}

function Budget({ label, budget }: { label: string; budget: RateBudget }): ReactNode {
  const { limit, used, pausedUntil } = budget;
  return (
    <div className="budget">
      <div className="row">
        <h3>{label}</h3>
        <span className="muted small">
          {limit
            ? `${formatNumber(used)} of ${count(limit.maxRequests, 'request')} in ${formatDuration(limit.perMs)}`
            : 'No limit is set'}
        </span>
      </div>
      {limit && (
        <Meter
          role="meter"
          label={label}
          value={used}
          max={limit.maxRequests}
          tone={used >= limit.maxRequests ? 'warning' : 'good'}
        />
      )}
      {pausedUntil && (
        <Note tone="warning">
          The warehouse asked for a pause. Calls resume <Ago at={pausedUntil} />.
        </Note>
      )}
    </div>
  );
}

function Warnings({ warehouse }: { warehouse: WarehouseStatus }): ReactNode {
  const { warnings, warningCount } = warehouse;
  if (warningCount === 0) return null;
  return (
    <details className="snapshot-warnings">
      <summary>{count(warningCount, 'warning')} about the last snapshot</summary>
      <ul>
        {warnings.map((warning, index) => (
          <li key={index}>{warning}</li>
        ))}
        {warningCount > warnings.length && (
          <li>And {formatNumber(warningCount - warnings.length)} more.</li>
        )}
      </ul>
    </details>
  );
}
