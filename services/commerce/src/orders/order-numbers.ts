import { defineTable, rowId, type View } from '@holdfast/runtime/rules';

const DIGITS = 6;

/** One row. Only a placed order is counted, so a refusal leaves no gap. */
export const orderCount = defineTable<{ placed: number }>({
  name: 'order_count',
  opens: { ORDER_PLACED: () => ({ placed: 0 }) },
  evolve: { ORDER_PLACED: ({ placed }) => ({ placed: placed + 1 }) },
});

export function nextOrderNumber(view: View, prefix: string): string {
  const placed = view.get(orderCount, rowId())?.placed ?? 0;
  return prefix + String(placed + 1).padStart(DIGITS, '0');
}
