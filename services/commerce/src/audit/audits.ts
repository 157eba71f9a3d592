import type { Input } from '@holdfast/contracts';
import { auditRows } from '@holdfast/runtime/rules';
import type { Audit, AuditContext, Reader, Table } from '@holdfast/runtime/rules';
import { carts, type Cart } from '../carts/carts.ts';
import type { Order } from '../orders/order.ts';
import { orders } from '../orders/orders.ts';
import { cartAgainstHold, orderAgainstCommitment } from './differences.ts';
import { orderAgainstSubmissions, orderedUnits } from './differences.ts';

/** Keeps each question and its answer well within what the broker carries. */
const MAX_LINES_IN_QUESTION = 5000;

type Check<Row> = (rows: Row[], context: AuditContext) => Promise<(string | null)[]>;

const checkCarts: Check<Cart> = async (rows, { ask }) => {
  const holds = await ask('AUDIT_HOLDS', { cartIds: rows.map(({ cartId }) => cartId) });
  return rows.map((cart, index) => cartAgainstHold(cart, holds[index] ?? []));
};

const checkOrders: Check<Order> = async (rows, { ask }) => {
  // In this order, inventory has heard all that the first answer tells.
  const all = await ask('AUDIT_SUBMISSIONS', { orderIds: rows.map(({ orderId }) => orderId) });
  const commitments = await ask('AUDIT_COMMITMENTS', {
    orders: rows.map((order) => ({
      orderId: order.orderId,
      productIds: [...new Set(orderedUnits(order).map(({ productId }) => productId))],
    })),
  });
  return rows.map((order, index) => {
    if (!order.placed) return null;
    const [submissions, commitment] = [all[index] ?? [], commitments[index] ?? null];
    return (
      orderAgainstSubmissions(order, submissions) ??
      orderAgainstCommitment(order, commitment, submissions)
    );
  });
};

export const audits: Audit[] = [
  auditAtRest(carts, ({ owner }) => owner, checkCarts),
  auditAtRest(orders, ({ orderId }) => orderId, checkOrders),
];

export async function findCartIds(
  reader: Reader,
  { owners }: Input<'AUDIT_CARTS'>,
): Promise<(string | null)[]> {
  return (await reader.getMany(carts, owners)).map((cart) => cart?.cartId ?? null);
}

export async function findPlaced(
  reader: Reader,
  { orderIds }: Input<'AUDIT_ORDERS'>,
): Promise<boolean[]> {
  return (await reader.getMany(orders, orderIds)).map((order) => Boolean(order?.placed));
}

/** A row that changes while the others are asked cannot be compared with their answers. */
function auditAtRest<Row extends Cart | Order>(
  table: Table<Row>,
  idOf: (row: Row) => string,
  check: Check<Row>,
): Audit {
  return auditRows(table, idOf, async (rows, context) => {
    const faults: (string | null)[] = [];
    for (const part of inParts(rows)) faults.push(...(await check(part, context)));
    if (faults.every((fault) => fault === null)) return faults;
    // Commerce answers this only once it has applied all that those answers showed.
    await context.ask('AUDIT_ORDERS', { orderIds: [] });
    const now = await context.reader.getMany(table, rows.map(idOf));
    return faults.map((fault, index) =>
      fault !== null && JSON.stringify(now[index]) === JSON.stringify(rows[index]) ? fault : null,
    );
  });
}

function* inParts<Row extends Cart | Order>(rows: Row[]): Generator<Row[]> {
  let [part, lines]: [Row[], number] = [[], 0];
  for (const row of rows) {
    part.push(row);
    lines += row.items.length;
    if (lines < MAX_LINES_IN_QUESTION) continue;
    yield part;
    [part, lines] = [[], 0];
  }
  if (part.length > 0) yield part;
}
