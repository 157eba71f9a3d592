import { toIsoTime, type SubmissionQueue } from '@holdfast/contracts';
import { readBudget, type Reader, type Share } from '@holdfast/runtime/rules';
import { submissions, type Stage } from './submissions.ts';

/** A share is named after its warehouse. */
export function listQueues(reader: Reader, shares: readonly Share[]): Promise<SubmissionQueue[]> {
  return Promise.all(shares.map((share) => showQueue(reader, share)));
}

async function showQueue(reader: Reader, share: Share): Promise<SubmissionQueue> {
  const here = { warehouse_id: share.name };
  const count = (stage: Stage): Promise<number> => reader.count(submissions, { ...here, stage });
  const [queued, refused, open, [oldest], [failed], budget] = await Promise.all([
    count('queued'),
    count('refused'),
    count('open'),
    reader.list(submissions, {
      where: { ...here, stage: 'queued' },
      orderBy: 'placed_at_ms',
      limit: 1,
    }),
    reader.list(submissions, { where: here, orderBy: 'failed_at_ms', descending: true, limit: 1 }),
    readBudget(reader, share),
  ]);
  const lastError = failed?.error
    ? { orderId: failed.orderId, message: failed.error.message, at: toIsoTime(failed.error.atMs) }
    : null;
  const oldestQueuedAt = toIsoTime(oldest?.placedAtMs ?? null);
  return { warehouseId: share.name, queued, refused, open, oldestQueuedAt, lastError, budget };
}
