import { auditRows, type Audit } from '@holdfast/runtime/rules';
import { commitments, type Commitment } from '../commitments/commitments.ts';
import { holds, type Hold } from '../holds/holds.ts';
import { auditTotals } from './audit-totals.ts';

/** Commerce compares the units of the carts and orders that it has. These find those it lacks. */
export const audits: Audit[] = [
  auditRows(
    holds,
    ({ cartId }) => cartId,
    async (rows, { ask }) => {
      const cartIds = await ask('AUDIT_CARTS', { owners: rows.map(({ owner }) => owner) });
      return rows.map((hold, index) => holdAgainstCart(hold, cartIds[index] ?? null));
    },
  ),
  auditRows(
    commitments,
    ({ orderId }) => orderId,
    async (rows, { ask }) => {
      const placed = await ask('AUDIT_ORDERS', { orderIds: rows.map(({ orderId }) => orderId) });
      return rows.map((row, index) => commitmentAgainstOrder(row, placed[index] ?? false));
    },
  ),
  auditTotals,
];

export function holdAgainstCart({ cartId }: Hold, ownersCartId: string | null): string | null {
  if (cartId === ownersCartId) return null;
  return `Inventory holds stock for the cart ${cartId}, which commerce does not have.`;
}

export function commitmentAgainstOrder({ orderId }: Commitment, isPlaced: boolean): string | null {
  if (isPlaced) return null;
  return `Inventory has a commitment for the order ${orderId}, which commerce has not placed.`;
}
