import type { StockHistory } from '@holdfast/contracts';
import { scaleLinear, scaleTime } from 'd3-scale';
import { area, curveStepAfter, line, stack } from 'd3-shape';
import { useCallback, useState, type PointerEvent, type ReactNode } from 'react';
import { formatTime } from '../../ui/index.ts';

type Point = StockHistory['points'][number];

const HEIGHT = 170;
const MARGIN = { top: 8, right: 8, bottom: 26, left: 36 };
const THUMB_WIDTH = 16;
const LAYERS = ['available', 'held', 'committed'];
const COMPACT = new Intl.NumberFormat(undefined, { notation: 'compact' });

interface HistoryChartProps {
  points: Point[];
  /** Empty for now, which is the slider's last step. */
  at: string;
  onChoose: (at: string) => void;
}

export function HistoryChart({ points, at, onChoose }: HistoryChartProps): ReactNode {
  const [width, measure] = useWidth();
  const last = points.length - 1;
  const times = points.map((point) => Date.parse(point.at));
  const step =
    at === ''
      ? last
      : Math.max(
          0,
          times.findLastIndex((ms) => ms <= Date.parse(at)),
        );
  const choose = (index: number): void => onChoose(index >= last ? '' : (points[index]?.at ?? ''));

  const across = [MARGIN.left, width - MARGIN.right];
  const x = scaleLinear([0, last], across).clamp(true);
  const time = scaleTime([Math.min(...times), Math.max(...times)], across);
  const tops = points.map((it) => Math.max(it.stake, it.available + it.held + it.committed));
  const y = scaleLinear([0, Math.max(4, ...tops)], [HEIGHT - MARGIN.bottom, MARGIN.top]).nice(4);
  const layer = area()
    .x((_, index) => x(index))
    .y0(([low]) => y(low))
    .y1(([, high]) => y(high))
    .curve(curveStepAfter);
  const stake = line<Point>(
    (_, index) => x(index),
    (point) => y(point.stake),
  ).curve(curveStepAfter);
  const scrub = ({ buttons, clientX, currentTarget }: PointerEvent): void => {
    const offset = clientX - currentTarget.getBoundingClientRect().left;
    if (buttons === 1) choose(Math.round(x.invert(offset)));
  };

  return (
    <div className="history" ref={measure}>
      <svg
        height={HEIGHT}
        role="img"
        aria-label="Available, held and committed units over time"
        onPointerDown={(event) => event.pointerType === 'mouse' && scrub(event)}
        onPointerMove={scrub}
      >
        {y.ticks(4).map((units) => (
          <g key={units} transform={`translate(0 ${y(units)})`}>
            <line className="grid" x1={x(0)} x2={x(last)} />
            <text x={MARGIN.left - 8} dy="0.32em" textAnchor="end">
              {COMPACT.format(units)}
            </text>
          </g>
        ))}
        {time
          .ticks(width / 150)
          .filter((tick) => time(tick) < width - 28)
          .map((tick) => (
            <text key={tick.getTime()} x={time(tick)} y={HEIGHT - 4} textAnchor="middle">
              {formatTick(tick, Math.max(...times) - Math.min(...times))}
            </text>
          ))}
        {stack<Point>()
          .keys(LAYERS)(points)
          .map((series) => (
            <path
              key={series.key}
              data-part={series.key}
              d={layer(series.map(([low, high]) => [low, high])) ?? ''}
            />
          ))}
        <path className="stake" d={stake(points) ?? ''} />
        <path
          className="sold-out"
          d={points
            .map(({ lowestAvailable }, index) =>
              lowestAvailable > 0
                ? ''
                : `M${x(index - 1)} ${y(0) + 2}H${x(index)}v4H${x(index - 1)}z`,
            )
            .join('')}
        />
        {at !== '' && <line className="moment" x1={x(step)} x2={x(step)} y1={0} y2={y(0)} />}
      </svg>
      <input
        type="range"
        aria-label="Moment"
        aria-valuetext={step === last ? 'Now' : formatTime(times[step] ?? 0)}
        max={last}
        value={step}
        onChange={(event) => choose(event.target.valueAsNumber)}
        style={{ width: `calc(100% - ${MARGIN.left - THUMB_WIDTH / 2}px)` }}
      />
      <ul className="legend">
        <li data-part="available">Available</li>
        <li data-part="held">Held</li>
        <li data-part="committed">Committed</li>
        <li data-part="stake">Stake</li>
        <li data-part="sold-out">Sold out</li>
      </ul>
    </div>
  );
}

function useWidth(): [number, (element: HTMLDivElement) => () => void] {
  const [width, setWidth] = useState(0);
  const measure = useCallback((element: HTMLDivElement) => {
    const observer = new ResizeObserver(() => setWidth(element.clientWidth));
    setWidth(element.clientWidth);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [width, measure];
}

function formatTick(tick: Date, spanMs: number): string {
  if (spanMs < 10 * 60_000) return tick.toLocaleTimeString();
  const isMidnight = tick.getHours() === 0 && tick.getMinutes() === 0;
  if (isMidnight) return tick.toLocaleDateString(undefined, { day: 'numeric', month: 'short' });
  return tick.toLocaleTimeString(undefined, { timeStyle: 'short' });
}
