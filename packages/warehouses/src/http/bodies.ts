import { z } from 'zod';
import type { OutboundOrder } from '../adapter.ts';
import { quote, readTime, UNREADABLE } from '../rows/cells.ts';

const MAX_CURSOR_LENGTH = 4000;

const nextCursor = z
  .union([z.string().max(MAX_CURSOR_LENGTH), z.int()])
  .nullish()
  .transform((cursor) => String(cursor ?? '') || null);

/** An unreadable time fails its page: taken as absent, it would make an old count look fresh. */
function time(round: (timeMs: number) => number): z.ZodType<number | null> {
  return z
    .unknown()
    .optional()
    .transform((written, context) => {
      const timeMs = readTime(written, round);
      if (timeMs !== UNREADABLE) return timeMs;
      context.addIssue(`Expected epoch milliseconds, received ${quote(written)}`);
      return z.NEVER;
    });
}

export const inventoryBody = z.object({
  items: z.array(z.unknown()),
  asOfTimestamp: time(Math.floor),
  fetchedTimestamp: time(Math.ceil),
  nextCursor,
});

export const ordersBody = z.object({ orders: z.array(z.unknown()), nextCursor });

export function orderBody(order: OutboundOrder): object {
  return {
    id: order.submissionId,
    nabisOrderId: order.orderId,
    items: order.items.map(({ itemId, sku, name, category, batchId, quantity }) => ({
      id: itemId,
      sku,
      name,
      category,
      batchId,
      quantity,
    })),
    placedAt: order.placedAtMs,
    shippingAddress: order.shippingAddress ?? undefined,
  };
}
