import { cpus, loadavg } from 'node:os';
import type { Case, Target } from './cases.ts';
import { sumByRole } from './processes.ts';
import type { Round } from './rounds.ts';

interface Side {
  name: string;
  rounds: Round[];
}

export interface Comparison {
  target: Target | Case;
  holdfast: Side;
  baseline: Side;
}

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const rateOf = ({ count, seconds }: Round) => count / seconds;
const p50Of = ({ p50Ms }: Round) => p50Ms ?? NaN;
const p99Of = ({ p99Ms }: Round) => p99Ms ?? NaN;

function median({ rounds }: Side, figureOf: (round: Round) => number): number {
  const sorted = rounds.map(figureOf).sort((one, other) => one - other);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

const ratioOf = ({ holdfast, baseline }: Comparison) =>
  median(holdfast, rateOf) / median(baseline, rateOf);

/** Rounded down, so that a miss never reads as its target. */
const times = (ratio: number) => `${(Math.floor(ratio * 100) / 100).toFixed(2)}×`;
const verdict = (holds: boolean) => (holds ? 'holds' : 'MISSED');

function figure(value: number): string {
  if (Number.isNaN(value)) return '';
  return value < 10 ? value.toFixed(1) : Math.round(value).toLocaleString('en-US');
}

/** Leaves out a row that has only its label. */
function table(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number) =>
    column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]);
  return rows
    .filter((row) => row.slice(1).some((cell) => cell !== ''))
    .map((row) => `  ${row.map(pad).join('   ')}`.trimEnd());
}

export function describeRound({ unit }: Target, round: Round): string {
  const wait = round.p99Ms === undefined ? '' : `, p99 ${figure(round.p99Ms)} ms`;
  return `${figure(round.count)} ${unit}, ${figure(rateOf(round))} a second${wait}`;
}

export function describeCase(comparison: Comparison): string {
  const { target, holdfast, baseline } = comparison;
  const sides = [holdfast, baseline];
  const medians = (label: string, figureOf: (round: Round) => number) => [
    label,
    ...sides.map((side) => figure(median(side, figureOf))),
  ];
  const clients = 'clients' in target ? `; clients: ${target.clients}` : '';
  const byRound = holdfast.rounds.map((round, at) => rateOf(round) / rateOf(baseline.rounds[at]));
  return [
    `${target.name}: ${target.title}${clients}; rounds: ${byRound.length}`,
    ...table([
      ['', ...sides.map(({ name }) => name)],
      medians(`${target.unit} a second`, rateOf),
      medians('p50 ms', p50Of),
      medians('p99 ms', p99Of),
      medians('ms to catch up', ({ catchUpMs = NaN }) => catchUpMs),
      medians('events for each', ({ events = NaN, count }) => events / count),
      ...cpuRows(sides),
    ]),
    `  Ratio ${times(ratioOf(comparison))} (by round: ${byRound.map(times).join(', ')})`,
  ].join('\n');
}

/** Over all rounds. A process that was all but idle counts only in the total. */
function cpuRows(sides: Side[]): string[][] {
  const costs = sides.map(({ rounds }) => {
    const count = sum(rounds.map((round) => round.count));
    const all = rounds.flatMap(({ cpu }) => [...cpu]);
    return sumByRole(all.map(([role, cpuUs]) => [role, cpuUs / count] as const));
  });
  if (costs[0].size === 0) return [];
  const totals = costs.map((cost) => sum([...cost.values()]));
  const roles = [...new Set(costs.flatMap((cost) => [...cost.keys()]))];
  const costOf = (role: string, side: number) => costs[side].get(role) ?? 0;
  const cell = (cpuUs: number, side: number) => (cpuUs < totals[side] / 200 ? '' : figure(cpuUs));
  const coresOf = ({ cpu, seconds, catchUpMs = 0 }: Round) =>
    sum([...cpu.values()]) / 1e6 / (seconds + catchUpMs / 1000);
  return [
    ['cores busy', ...sides.map((side) => figure(median(side, coresOf)))],
    ['CPU µs for each', ...totals.map(figure)],
    ...roles
      .toSorted((one, other) => costOf(other, 0) - costOf(one, 0))
      .map((role) => [`  ${role}`, ...sides.map((_, side) => cell(costOf(role, side), side))]),
  ];
}

export function describeRun(comparisons: Comparison[]): string {
  const rows = comparisons.map((comparison) => {
    const { target, holdfast, baseline } = comparison;
    const ratio = ratioOf(comparison);
    const rates = [holdfast, baseline].map((side) => figure(median(side, rateOf)));
    const goals = [`${target.atLeast}×`, verdict(ratio >= target.atLeast), `${target.aim}×`];
    return [target.name, ...rates, times(ratio), ...goals];
  });
  const tails = comparisons.flatMap(({ target, holdfast, baseline }) => {
    if (!target.needsLowerP99) return [];
    const [ours, theirs] = [median(holdfast, p99Of), median(baseline, p99Of)];
    const both = `${figure(ours)} ms against ${figure(theirs)} ms`;
    return [`  ${target.name}, p99 below the baseline's: ${verdict(ours < theirs)} (${both})`];
  });
  return [
    `Medians on ${cpus().length} × ${cpus()[0]?.model}, Node.js ${process.versions.node}, ` +
      `load average ${loadavg()[0].toFixed(1)}`,
    ...table([['', 'Holdfast/s', 'baseline/s', 'ratio', 'at least', '', 'aim'], ...rows]),
    ...tails,
    'Every answer was right, and so was the stock after every round.',
  ].join('\n');
}
