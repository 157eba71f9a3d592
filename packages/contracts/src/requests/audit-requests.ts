import { z } from 'zod';
import { batchUnits, owner, pick, submissionStatus } from '../events/parts.ts';
import { identifier, LIMITS } from '../values.ts';

const ids = z.array(identifier).max(LIMITS.pageSize);

/** What the services ask each other during `verify`. Each answers in the order asked. */
export const AUDIT_QUERIES = {
  /** The id of each owner's cart; null for one who has none. */
  AUDIT_CARTS: {
    service: 'commerce',
    input: z.object({ owners: z.array(owner).max(LIMITS.pageSize) }),
    output: z.array(z.string().nullable()),
  },
  /** Whether each was placed. */
  AUDIT_ORDERS: {
    service: 'commerce',
    input: z.object({ orderIds: ids }),
    output: z.array(z.boolean()),
  },
  /** The units that each cart holds. */
  AUDIT_HOLDS: {
    service: 'inventory',
    input: z.object({ cartIds: ids }),
    output: z.array(z.array(pick.extend({ productId: z.string() }))),
  },
  /** Null for an order that was never committed. */
  AUDIT_COMMITMENTS: {
    service: 'inventory',
    input: z.object({
      orders: z
        .array(z.object({ orderId: identifier, productIds: z.array(identifier) }))
        .max(LIMITS.pageSize),
    }),
    output: z.array(
      z
        .object({
          /** The submissions whose units have been dated or given back. */
          closed: z.array(z.string()),
          /** The committed units that still wait for a warehouse to take them. */
          undated: z.array(pick.extend({ productId: z.string(), quantity: z.int() })),
        })
        .nullable(),
    ),
  },
  AUDIT_SUBMISSIONS: {
    service: 'order-submission',
    input: z.object({ orderIds: ids }),
    output: z.array(
      z.array(
        z.object({
          submissionId: z.string(),
          warehouseId: z.string(),
          status: submissionStatus,
          dated: z.boolean(),
          items: z.array(batchUnits),
        }),
      ),
    ),
  },
} as const;
