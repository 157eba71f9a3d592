import { textTable } from '../text-table.ts';
import type { Backtest } from './backtest.ts';
import type { Outcome } from './replay.ts';
import { WORKING_DAY } from './timeline.ts';

const BAR_WIDTH = 24;
const EIGHTHS = ' ▏▎▍▌▋▊▉';
const UNITS_MS = Object.entries({ d: 86_400e3, h: 3600e3, m: 60e3, s: 1e3 });

export const grouped = (number: number): string => number.toLocaleString('en-US');

export function describeBacktest(result: Backtest): string {
  const sections = [
    textTable([...describeHistory(result), ...describeAssumptions(result)], 2),
    outcomeTable(result),
    barChart(result),
    [
      'Sold: promised and filled. Refused: never promised. Short: promised, but not there.',
      'Price: units of sales given up for each unit short avoided, against the row above.',
      describeVerdict(result),
    ],
  ];
  return sections.map((lines) => lines.join('\n')).join('\n\n');
}

export function labelledOutcomes({ trustingSnapshot, stakes }: Backtest): [string, Outcome][] {
  return [
    ['Trust the snapshot', trustingSnapshot],
    ...stakes.map((each): [string, Outcome] => [`Stake ${each.stakePercentage}%`, each]),
  ];
}

function describeHistory({ history }: Backtest): string[][] {
  const { orders, unitsWanted, products, firstOrderAt, lastOrderAt, rows } = history;
  const { cancellations, writeOffs, repeats, unreadable } = history.rowsLeftOut;
  const wanted = `${grouped(unitsWanted)} units of ${counted(products, 'product')}`;
  const leftOut = `${cancellations} cancelled, ${writeOffs} written off, ${repeats} repeated`;
  return [
    ['History', `${counted(orders, 'order')} for ${wanted}`],
    ['Dates', `${firstOrderAt.slice(0, 10)} to ${lastOrderAt.slice(0, 10)}`],
    ['Rows left out', `${leftOut}, ${unreadable} bad, of ${grouped(rows)}`],
    ...history.warnings.map((warning) => ['', warning]),
  ];
}

/** Each as a label and a sentence that names the option behind it. */
export function describeAssumptions({ assumptions, history }: Backtest): [string, string][] {
  const { competitors, stock, restockIntervalMs, syncIntervalMs, batchIntervalMs } = assumptions;
  const others = `${counted(competitors, 'merchant')} with the same orders at other times`;
  const span = restockIntervalMs === null ? 'the whole history' : written(restockIntervalMs);
  const level =
    'file' in stock
      ? `as in ${stock.file}; 0 for the ${stock.productsMissing} that it lacks (--stock-file)`
      : `${stock.percentageOfDemand}% of all merchants' demand over ${span} (--stock)`;
  const refill = restockIntervalMs === null ? 'never' : `to that level every ${span}`;
  const pulls = `is pulled every ${written(syncIntervalMs)} (--sync-interval)`;
  const untimed = counted(history.ordersWithoutTimeOfDay, 'order');
  const hours = `${WORKING_DAY.fromHour}:00 to ${WORKING_DAY.toHour}:00`;
  const times: [string, string] = ['Times', `${untimed} with only a date, spread from ${hours}`];
  return [
    ['Competitors', `${competitors === 0 ? 'none' : others} (--competitors)`],
    ['Stock', level],
    ['Restocking', `${refill} (--restock)`],
    ['Warehouse', `allocates every ${written(batchIntervalMs)} and ${pulls}`],
    ['Buyers', 'take what is offered when a line is refused'],
    ...(history.ordersWithoutTimeOfDay > 0 ? [times] : []),
    ['Seed', `${assumptions.seed} (--seed)`],
  ];
}

function outcomeTable(result: Backtest): string[] {
  const outcomes = labelledOutcomes(result);
  const rows = outcomes.map(([label, outcome], row) => {
    const { unitsSold, unitsRefused, unitsShort, ordersShort } = outcome;
    const figures = [unitsSold, unitsRefused, unitsShort, ordersShort].map(grouped);
    return [label, ...figures, priceOfSafety(outcomes[row - 1]?.[1] ?? outcome, outcome)];
  });
  return textTable([['Policy', 'Sold', 'Refused', 'Short', 'Orders short', 'Price'], ...rows], 1);
}

function priceOfSafety(bolder: Outcome, safer: Outcome): string {
  const avoided = bolder.unitsShort - safer.unitsShort;
  return avoided > 0 ? (Math.max(0, bolder.unitsSold - safer.unitsSold) / avoided).toFixed(1) : '-';
}

function barChart(result: Backtest): string[] {
  const outcomes = labelledOutcomes(result);
  const most = (measure: keyof Outcome): number =>
    Math.max(...outcomes.map(([, outcome]) => outcome[measure]));
  const [mostSold, mostShort] = [most('unitsSold'), most('unitsShort')];
  const heading = ['', `Sold, 0 to ${grouped(mostSold)}`, `Short, 0 to ${grouped(mostShort)}`];
  const rows = outcomes.map(([label, { unitsSold, unitsShort }]) => [
    label,
    bar(unitsSold, mostSold),
    bar(unitsShort, mostShort),
  ]);
  return textTable([heading, ...rows], 3);
}

/** Anything above 0 shows. */
function bar(value: number, most: number): string {
  const eighths = value === 0 ? 0 : Math.max(1, Math.round((value / most) * BAR_WIDTH * 8));
  return ('█'.repeat(Math.floor(eighths / 8)) + EIGHTHS.charAt(eighths % 8)).trimEnd();
}

function describeVerdict({ trustingSnapshot, stakes }: Backtest): string {
  const safe = stakes.find(({ unitsShort }) => unitsShort === 0);
  if (!safe) {
    return 'Every stake tried was short at times. Go down the table while the price is worth paying.';
  }
  const difference = safe.unitsSold - trustingSnapshot.unitsSold;
  const sold =
    difference === 0
      ? 'as much as'
      : `${counted(Math.abs(difference), 'unit')} ${difference < 0 ? 'less' : 'more'} than`;
  return (
    `Of the stakes tried, ${safe.stakePercentage}% is the highest with nothing short. ` +
    `It sold ${sold} trusting the snapshot.`
  );
}

function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

function written(durationMs: number): string {
  const [unit, unitMs] = UNITS_MS.find(([, each]) => durationMs % each === 0) ?? ['ms', 1];
  return `${durationMs / unitMs}${unit}`;
}
