import { sleep } from '@holdfast/runtime';
import { existing } from '@holdfast/runtime/rules';
import { dateByLag } from '../submissions/moments.ts';
import { submissions, type Submission } from '../submissions/submissions.ts';
import type { WarehouseLink } from '../warehouse-link.io.ts';

const PAGE_SIZE = 200;

/**
 * Dates the orders that nobody has marked when their `allocationLag` ends. To date them on
 * acceptance would keep an order that is marked sooner deducted for the whole lag.
 */
export async function dateAfterLag(link: WarehouseLink): Promise<void> {
  const { reader, execute, settings, signal, terms } = link;
  const lagMs = settings.allocationLag;
  if (lagMs === undefined) return;
  const changed = link.watch(submissions);
  const query = { where: { undated_at: settings.id }, orderBy: 'sequence', limit: PAGE_SIZE };
  const dueAtMs = ({ acceptedAtMs }: Submission): number => (acceptedAtMs ?? 0) + lagMs;
  while (!signal.aborted) {
    const oldest = await reader.list(submissions, query);
    const waitMs = Math.min(...oldest.map(dueAtMs)) - reader.nowMs();
    if (waitMs > 0) {
      await (oldest.length === 0 ? changed.wait(Infinity) : sleep(waitMs, signal));
      continue;
    }
    await execute((draft) => {
      for (const { submissionId } of oldest) {
        const submission = existing(draft, submissions, submissionId);
        const isDue = submission.status === 'submitted' && dueAtMs(submission) <= draft.nowMs;
        if (isDue) dateByLag(draft, submission, terms);
      }
    });
  }
}
