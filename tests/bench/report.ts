import { cpus } from 'node:os';
import { CLIENTS, percentile, type Round } from './load.ts';

export interface Result {
  name: string;
  rounds: Round[];
  /** With those of the warm-up. */
  adds: number;
}

const whole = (value: number) => Math.round(value).toLocaleString('en-US');

const row = (name: string, ...cells: string[]) =>
  name.padEnd(10) + cells.map((cell) => cell.padStart(10)).join('');

const median = ({ rounds }: Result, figure: keyof Round) =>
  percentile(
    rounds.map((round) => round[figure]),
    50,
  );

export function describeRound({ perSecond, p99Ms }: Round): string {
  return `${whole(perSecond)} adds/s, p99 ${whole(p99Ms)} ms`;
}

export function describeResults(holdfast: Result, baseline: Result): string {
  const figures = ['perSecond', 'p50Ms', 'p99Ms'] as const;
  const ratio = median(holdfast, 'perSecond') / median(baseline, 'perSecond');
  const ratios = holdfast.rounds.map(({ perSecond }, index) =>
    (perSecond / (baseline.rounds[index]?.perSecond ?? NaN)).toFixed(2),
  );
  return [
    `Add to cart: one hot product, ${CLIENTS} clients, a new guest each time`,
    `Medians of ${ratios.length} rounds on ${cpus().length} × ${cpus()[0]?.model}, ` +
      `Node.js ${process.versions.node}`,
    '',
    row('', 'adds/s', 'p50 ms', 'p99 ms'),
    ...[holdfast, baseline].map((result) =>
      row(result.name, ...figures.map((figure) => whole(median(result, figure)))),
    ),
    '',
    `Ratio: ${ratio.toFixed(2)}× (by round: ${ratios.join(', ')})`,
    `Every answer was a 201, and each holds one unit: ${whole(holdfast.adds)} in ` +
      `${holdfast.name}, ${whole(baseline.adds)} in the baseline.`,
  ].join('\n');
}
