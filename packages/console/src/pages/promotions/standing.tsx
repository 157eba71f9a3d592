import type { Bounds, Standing } from '@holdfast/contracts';
import type { ReactNode } from 'react';
import { api } from '../../api/api.ts';
import { Money } from '../../money/money.tsx';
import { Ago, Badge, Button, ConfirmedAction, formatNumber } from '../../ui/index.ts';
import type { Column, Tone } from '../../ui/index.ts';

type Promotion = Standing & Bounds;

const STATUSES: Record<Standing['status'], [Tone, string]> = {
  active: ['good', 'Active'],
  inactive: ['neutral', 'Inactive'],
  scheduled: ['info', 'Scheduled'],
  ended: ['neutral', 'Ended'],
  exhausted: ['warning', 'Used up'],
};

export const STANDING_COLUMNS: Column<Promotion>[] = [
  { heading: 'Status', cell: (promotion) => <Status promotion={promotion} /> },
  {
    heading: 'Uses',
    numeric: true,
    cell: ({ uses, usageLimitTotal: limit }) => (
      <>
        {formatNumber(uses)}
        {limit !== null && <span className="muted"> of {formatNumber(limit)}</span>}
      </>
    ),
  },
  {
    heading: 'Spent',
    numeric: true,
    cell: ({ spent, budget }) => (
      <>
        <Money amount={spent} />
        {budget !== null && (
          <span className="muted">
            {' '}
            of <Money amount={budget} />
          </span>
        )}
      </>
    ),
  },
];

function Status({ promotion: { status, startsAt, endsAt } }: { promotion: Promotion }): ReactNode {
  const [tone, label] = STATUSES[status];
  return (
    <>
      <Badge tone={tone}>{label}</Badge>
      {status === 'scheduled' && startsAt && (
        <div className="muted small">
          Starts <Ago at={startsAt} />
        </div>
      )}
      {status === 'active' && endsAt && (
        <div className="muted small">
          Ends <Ago at={endsAt} />
        </div>
      )}
    </>
  );
}

interface PromotionActionsProps {
  promotion: Promotion;
  name: string;
  route: string;
  onEdit: () => void;
}

export function PromotionActions({
  promotion,
  name,
  route,
  onEdit,
}: PromotionActionsProps): ReactNode {
  return (
    <div className="row row-actions">
      <Button aria-label={`Edit ${name}`} onClick={onEdit}>
        Edit
      </Button>
      <ConfirmedAction
        label="End"
        subject={name}
        variant="danger"
        disabled={!promotion.active || promotion.status === 'ended'}
        question={`End ${name}?`}
        act={() => api(route, { method: 'PATCH', body: { active: false } })}
      >
        Carts lose it at once, and orders keep what it saved them. Edit it to make it active again.
      </ConfirmedAction>
    </div>
  );
}
