import type { StockExplanation } from '@holdfast/contracts';
import type { ReactNode } from 'react';
import { Card, count, formatNumber, formatTime } from '../../ui/index.ts';
import { describeUnallocatable, signed, total } from './states.ts';

/** The way from the warehouse's count down to what is available. */
export function Sum({ stock }: { stock: StockExplanation }): ReactNode {
  const { orderable, unallocatable, stake, held, committed, available, batches } = stock;
  const counted = total(batches, 'counted');
  const correction = available - (stake - held - committed);
  return (
    <Card title="How it adds up" flush>
      <table className="sum">
        <tbody>
          <Line label="Counted" note={describeCounts(stock)} value={formatNumber(counted)} />
          <Line label="Notices since" value={signed(orderable - counted)} />
          <Total label="Orderable" units={orderable} />
          <Line
            label="Unallocatable"
            note={describeUnallocatable(batches)}
            value={signed(-unallocatable)}
          />
          <Line
            label="Outside the stake"
            note={describeStakes(stock)}
            value={signed(stake - (orderable - unallocatable))}
          />
          <Total label="Stake" units={stake} />
          <Line label={`Held in ${count(stock.holds.count, 'cart')}`} value={signed(-held)} />
          <Line
            label={`Committed to ${count(stock.orders.count, 'order')}`}
            value={signed(-committed)}
          />
          {correction !== 0 && (
            <Line
              label={
                correction > 0 ? 'Promised beyond the stake' : 'More than the batches can give'
              }
              value={signed(correction)}
            />
          )}
          <Total label="Available" units={available} />
        </tbody>
      </table>
    </Card>
  );
}

function Line({ label, note, value }: { label: string; note?: string; value: string }): ReactNode {
  return (
    <tr>
      <th scope="row">
        {label} {note && <div className="muted small">{note}</div>}
      </th>
      <td>{value}</td>
    </tr>
  );
}

function Total({ label, units }: { label: string; units: number }): ReactNode {
  return (
    <tr data-total>
      <th scope="row">{label}</th>
      <td>{formatNumber(units)}</td>
    </tr>
  );
}

function describeCounts({ batches }: StockExplanation): string {
  const times = new Set(
    batches.flatMap(({ snapshotAt }) => (snapshotAt ? Date.parse(snapshotAt) : [])),
  );
  if (times.size === 0) return 'No snapshot yet';
  return `${times.size > 1 ? 'Oldest snapshot' : 'Snapshot'} of ${formatTime(Math.min(...times))}`;
}

function describeStakes({ warehouses }: StockExplanation): string {
  return warehouses
    .map(({ warehouseId, stakePercentage, selling }) =>
      selling
        ? `The stake in ${warehouseId} is ${stakePercentage}%.`
        : `Nothing sells from ${warehouseId}: its snapshot is too old, or it is not configured.`,
    )
    .join(' ');
}
