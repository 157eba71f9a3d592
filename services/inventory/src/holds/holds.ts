import type { HeldLine } from '@holdfast/contracts';
import { defineTable } from '@holdfast/runtime/rules';

/** All that one cart holds. There is no row for a cart that holds nothing. */
export interface Hold {
  cartId: string;
  owner: string;
  lines: HeldLine[];
  heldSinceMs: number;
  expiresAtMs: number;
}

export const holds = defineTable<Hold>({
  name: 'holds',
  key: ['cartId'],
  opens: {
    HOLD_GRANTED: ({ cartId, owner, heldSinceMs, expiresAtMs }) => ({
      cartId,
      owner,
      lines: [],
      heldSinceMs,
      expiresAtMs,
    }),
  },
  evolve: {
    HOLD_GRANTED(hold, { lines: changed, heldSinceMs, expiresAtMs }) {
      const lines = [...byProduct([...hold.lines, ...changed]).values()].filter(
        ({ quantity }) => quantity > 0,
      );
      return lines.length > 0 ? { ...hold, lines, heldSinceMs, expiresAtMs } : undefined;
    },
    HOLD_ENDED: () => undefined,
  },
  columns: { product_ids: ({ lines }) => lines.map(({ productId }) => productId) },
  dueAtMs: ({ expiresAtMs }) => expiresAtMs,
});

/** Of two lines for one product the later counts, in the place of the earlier. */
export function byProduct(lines: readonly HeldLine[]): Map<string, HeldLine> {
  return new Map(lines.map((line) => [line.productId, line]));
}
