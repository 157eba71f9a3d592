import { CYCLE, type DayReport } from './sell-day.ts';

const LABEL_WIDTH = 15;

/** A line of the report, with its numbers grouped in thousands. */
function line(label: string) {
  return (words: TemplateStringsArray, ...numbers: number[]): string =>
    label.padEnd(LABEL_WIDTH) +
    String.raw({ raw: words }, ...numbers.map((number) => number.toLocaleString('en-US')));
}

export function describeDay(day: DayReport): string {
  const { cancellations, writeOffs, unreadable } = day.rowsLeftOut;
  const { products, ordersSoldWhole: whole, ordersSoldInPart: inPart } = day;
  const { batchMs, requestsPerSecond } = CYCLE;
  const equal = products - day.productsDiffering;
  return [
    line('File')`${day.orders} orders for ${day.unitsWanted} units, in ${day.rows} rows`,
    line('Rows left out')`${cancellations} cancelled, ${writeOffs} written off, ${unreadable} bad`,
    ...day.warnings.map((warning) => ' '.repeat(LABEL_WIDTH) + warning),
    line('Stocked')`${day.unitsStocked} units of ${products} products`,
    line('Warehouse')`a batch every ${batchMs / 1000} s, ${requestsPerSecond} requests a second`,
    'Adapter'.padEnd(LABEL_WIDTH) + day.adapter,
    line(
      'Shoppers',
    )`${day.shoppers} at once; when refused, they take what is left, and look again at the end`,
    '',
    line('Sold')`${day.unitsSold} units: ${whole} orders whole, ${inPart} in part`,
    line('Refused')`${day.unitsRefused} units: ${day.ordersRefused} orders got nothing`,
    line('At checkout')`${day.checkoutsRefused} held carts were refused, and took less`,
    '',
    line('Oversold')`${day.unitsOversold} units, by the warehouse's own count`,
    line('Lost')`${day.ordersLost} orders`,
    line('Doubled')`${day.ordersDoubled} orders`,
    line('429s')`${day.requestsThrottled} in ${day.warehouseRequests} requests to the warehouse`,
    line('Availability')`equals the warehouse's for ${equal} of ${products} products`,
  ].join('\n');
}
