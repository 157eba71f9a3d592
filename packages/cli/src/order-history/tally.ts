import { identifier, LIMITS, storable } from '@holdfast/contracts';
import type { OrderHistory, PastOrder } from './order-history.ts';
import type { OrderRow } from './order-rows.ts';

const MAX_ROWS = 1_000_000;
const MAX_WARNINGS = 10;
const DAY_MS = 86_400_000;

interface OpenOrder {
  atMs: number | null;
  rows: number;
  units: Map<string, number>;
}

/** Gathers rows into orders, one file after another. */
export class Tally {
  readonly history: OrderHistory = {
    orders: [],
    names: new Map(),
    rows: 0,
    rowsLeftOut: { cancellations: 0, writeOffs: 0, repeats: 0, unreadable: 0 },
    warnings: [],
  };

  private readonly open = new Map<string, OpenOrder>();
  private readonly inEarlierFiles = new Set<string>();

  warn(warning: string): void {
    if (this.history.warnings.length < MAX_WARNINGS) this.history.warnings.push(warning);
  }

  add(row: OrderRow, fileName: string): void {
    const { names, rowsLeftOut } = this.history;
    if ((this.history.rows += 1) > MAX_ROWS) {
      throw new Error(`The history passes ${MAX_ROWS} rows. Use a shorter one.`);
    }
    const order = this.open.get(row.orderId) ?? { atMs: row.atMs, rows: 0, units: new Map() };
    const { units }: OpenOrder = order;
    const total = (units.get(row.sku) ?? 0) + row.quantity;
    // Some shops write an order's date on its first row only.
    const problem = problemWith({ ...row, atMs: order.atMs }, total);
    // A cancellation does not say which order it takes back, and most are of earlier days.
    if (row.isCancellation) rowsLeftOut.cancellations += 1;
    else if (row.quantity <= 0) rowsLeftOut.writeOffs += 1;
    else if (problem !== null) {
      rowsLeftOut.unreadable += 1;
      this.warn(`Line ${row.line} of ${fileName} ${problem}.`);
    } else {
      order.rows += 1;
      units.set(row.sku, total);
      this.open.set(row.orderId, order);
      if (!names.get(row.sku)) names.set(row.sku, storable(row.name, LIMITS.nameLength));
    }
  }

  /** Exports often overlap, so an order that an earlier file has just so counts once. */
  closeFile(): void {
    const { orders, rowsLeftOut } = this.history;
    const atMidnight = [...this.open.values()].every(({ atMs }) => (atMs ?? 0) % DAY_MS === 0);
    for (const [orderId, { atMs, rows, units }] of this.open) {
      const key = JSON.stringify([orderId, atMs, [...units]]);
      const placed = atMs === null ? null : { atMs, hasTimeOfDay: !atMidnight };
      if (this.inEarlierFiles.has(key)) rowsLeftOut.repeats += rows;
      else orders.push(...inCarts(units).map((lines) => ({ lines, placed })));
      this.inEarlierFiles.add(key);
    }
    this.open.clear();
  }
}

function problemWith(row: OrderRow, total: number): string | null {
  const quote = (cell: string): string => JSON.stringify(cell.slice(0, 40));
  if (row.orderId === '') return 'has no order number';
  if (row.sku === '') return 'has no SKU';
  if (!identifier.safeParse(row.sku).success || row.sku.includes('\uFFFD')) {
    return `has the SKU ${quote(row.sku)}; expected text of at most ${LIMITS.idLength} characters`;
  }
  if (!Number.isInteger(total)) {
    return `has the quantity ${quote(row.writtenQuantity)}; expected a whole number`;
  }
  if (total > LIMITS.unitsInLine) {
    return `brings its product to ${total} units; expected at most ${LIMITS.unitsInLine}`;
  }
  if (Number.isNaN(row.atMs)) {
    return `has the date ${quote(row.writtenDate)}; expected one such as 2027-03-04 09:30`;
  }
  return null;
}

/** An order that is too long for one cart becomes several. */
function inCarts(units: Map<string, number>): PastOrder['lines'][] {
  const lines = [...units].map(([productId, quantity]) => ({ productId, quantity }));
  return Array.from({ length: Math.ceil(lines.length / LIMITS.lines) }, (_, part) =>
    lines.slice(part * LIMITS.lines, (part + 1) * LIMITS.lines),
  );
}
