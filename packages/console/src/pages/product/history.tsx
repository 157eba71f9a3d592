import type { StockHistory } from '@holdfast/contracts';
import { useState, type ReactNode } from 'react';
import { path } from '../../api/api.ts';
import { useLive } from '../../api/live.ts';
import { Card, Choice, Loaded } from '../../ui/index.ts';
import { HistoryChart } from './history-chart.tsx';

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;
const SPANS = [
  [HOUR_MS, 'Hour'],
  [DAY_MS, 'Day'],
  [7 * DAY_MS, 'Week'],
  [Infinity, 'All'],
] as const;

interface Range {
  /** Null for none of the usual spans. */
  spanMs: number | null;
  from?: string;
}

interface HistoryProps {
  productId: string;
  /** Empty for now. */
  at: string;
  onChoose: (at: string) => void;
}

export function History({ productId, at, onChoose }: HistoryProps): ReactNode {
  const [range, setRange] = useState(() => firstRange(at));
  const history = useLive<StockHistory>(path`/v1/admin/stock/${productId}/history`, {
    query: { from: range.from, points: 200 },
    // The chart holds still under the slider.
    everyMs: at === '' ? 5000 : false,
  });
  return (
    <Card
      title="History"
      description="Drag the slider to see this page as it was."
      actions={
        <Choice<number | null>
          label="Period"
          options={SPANS}
          value={range.spanMs}
          onChange={(spanMs) => history.data && setRange(rangeOf(spanMs, history.data))}
        />
      }
    >
      <Loaded query={history}>
        {({ points }) => <HistoryChart points={points} at={at} onChoose={onChoose} />}
      </Loaded>
    </Card>
  );
}

/** A day, which is the API's own choice, unless the address names an earlier moment. */
function firstRange(at: string): Range {
  const atMs = Date.parse(at);
  const isEarlier = atMs < Date.now() - DAY_MS;
  return isEarlier ? { spanMs: null, from: new Date(atMs).toISOString() } : { spanMs: DAY_MS };
}

/** By the shop's clock, and never from before the product was first reported. */
function rangeOf(spanMs: number | null, { since, to }: StockHistory): Range {
  const fromMs = Math.max(Date.parse(since), Date.parse(to) - (spanMs ?? Infinity));
  return { spanMs, from: new Date(fromMs).toISOString() };
}
