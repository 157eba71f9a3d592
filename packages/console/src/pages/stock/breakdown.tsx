import './breakdown.css';
import type { StockTotals } from '@holdfast/contracts';
import type { ReactNode } from 'react';
import { formatNumber } from '../../ui/index.ts';

const PARTS = [
  ['available', 'Available'],
  ['held', 'Held'],
  ['committed', 'Committed'],
  ['unallocatable', 'Unallocatable'],
  ['unstaked', 'Outside the stake'],
] as const;

function unitsOf(stock: StockTotals, part: (typeof PARTS)[number][0]): number {
  if (part !== 'unstaked') return stock[part];
  const { orderable, unallocatable, held, committed, available } = stock;
  return Math.max(0, orderable - unallocatable - held - committed - available);
}

/** Where a product's units are, to scale. */
export function BreakdownBar({ stock }: { stock: StockTotals }): ReactNode {
  const parts = PARTS.map(([part, label]) => {
    const units = unitsOf(stock, part);
    return { part, units, text: `${label} ${formatNumber(units)}` };
  }).filter(({ units }) => units > 0);
  const description = parts.map(({ text }) => text).join(', ') || 'No units';
  return (
    <div className="breakdown" role="img" aria-label={description}>
      {parts.map(({ part, units, text }) => (
        <span key={part} data-part={part} title={text} style={{ flexGrow: units }} />
      ))}
    </div>
  );
}

export function BreakdownLegend({ stock }: { stock?: StockTotals }): ReactNode {
  return (
    <ul className="legend">
      {PARTS.map(([part, label]) => (
        <li key={part} data-part={part}>
          {label} {stock && <strong>{formatNumber(unitsOf(stock, part))}</strong>}
        </li>
      ))}
    </ul>
  );
}
