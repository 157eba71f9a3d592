import type { StockHistory } from '@holdfast/contracts';
import { useState, type ReactNode } from 'react';
import { path } from '../../api/api.ts';
import { useLive } from '../../api/live.ts';
import { Card, Choice, Loaded } from '../../ui/index.ts';
import { HistoryChart } from './history-chart.tsx';

const HOUR_MS = 3_600_000;
const SPANS = [
  [HOUR_MS, 'Hour'],
  [24 * HOUR_MS, 'Day'],
  [7 * 24 * HOUR_MS, 'Week'],
  [null, 'All'],
] as const;

interface HistoryProps {
  productId: string;
  /** Empty for now. */
  at: string;
  onChoose: (at: string) => void;
}

export function History({ productId, at, onChoose }: HistoryProps): ReactNode {
  const [range, setRange] = useState(() => rangeOf(at === '' ? 24 * HOUR_MS : null));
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
          onChange={(spanMs) => setRange(rangeOf(spanMs))}
        />
      }
    >
      <Loaded query={history}>
        {({ points }) => <HistoryChart points={points} at={at} onChoose={onChoose} />}
      </Loaded>
    </Card>
  );
}

/** The history begins no earlier than the product does, whatever is asked for. */
function rangeOf(spanMs: number | null): { spanMs: number | null; from: string } {
  return { spanMs, from: new Date(spanMs === null ? 0 : Date.now() - spanMs).toISOString() };
}
