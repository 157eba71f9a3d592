import { z } from 'zod';
import { isoTime, LIMITS, units } from '../values.ts';

export const erasureObstacle = z
  .enum(['placing', 'queued', 'refused', 'substitute', 'unshipped'])
  .describe('Why the order still needs its address');
export type ErasureObstacle = z.infer<typeof erasureObstacle>;

export const erasure = z.object({
  id: z.string(),
  owner: z.string().describe('The person, as events name them'),
  status: z
    .enum(['waiting', 'erasing', 'done'])
    .describe('`waiting` while an order needs its address; `erasing` while the services work'),
  requestedAt: isoTime,
  doneAt: isoTime.nullable(),
  erasedOrders: units,
  waitingOrders: units.describe(`At most ${LIMITS.listedClaims} of them are listed`),
  waitingFor: z.array(z.object({ orderId: z.string(), reason: erasureObstacle })),
});
export type ErasureView = z.infer<typeof erasure>;
