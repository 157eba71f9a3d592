import { existing, everyPage } from '@holdfast/runtime/rules';
import { WarehouseError } from '@holdfast/warehouses';
import { dateByLag } from '../submissions/moments.ts';
import { submissions } from '../submissions/submissions.ts';
import type { WarehouseLink } from '../warehouse-link.io.ts';
import { applyReport } from './apply-report.ts';
import { moveCursor, NEW_STATUS_FEED, statusFeeds, type StatusFeed } from './status-feeds.ts';

const MAX_INTERVAL_MS = 60_000;
const RETRY_MS = 2000;

/** Polls while anything is open: after each pull, and at least once in each `syncInterval`. */
export async function followStatus(link: WarehouseLink): Promise<void> {
  const { reader, signal, settings, logger } = link;
  if (!link.terms.reportsStatus) return dateTheUndated(link);
  const intervalMs = Math.min(settings.syncInterval, MAX_INTERVAL_MS);
  const requested = link.watch(statusFeeds);
  const anyOpen = { where: { open_at: settings.id }, orderBy: 'sequence', limit: 1 };
  let [dueAtMs, pollsMet, lastError] = [0, 0, ''];

  while (!signal.aborted) {
    const feed = (await reader.get(statusFeeds, settings.id)) ?? NEW_STATUS_FEED;
    if (feed.pollsRequested === pollsMet && reader.nowMs() < dueAtMs) {
      await requested.wait(dueAtMs - reader.nowMs());
      continue;
    }
    [dueAtMs, pollsMet] = [reader.nowMs() + intervalMs, feed.pollsRequested];
    if ((await reader.list(submissions, anyOpen)).length === 0) continue;
    try {
      await poll(link, feed);
      lastError = '';
    } catch (error) {
      if (!(error instanceof WarehouseError)) throw error;
      const facts = { warehouseId: settings.id, error: error.message };
      if (error.message !== lastError) logger.warn(facts, 'A status poll failed');
      [dueAtMs, lastError] = [Math.min(dueAtMs, reader.nowMs() + RETRY_MS), error.message];
    }
  }
}

async function poll(link: WarehouseLink, feed: StatusFeed): Promise<void> {
  const { adapter, execute, settings, terms, logger } = link;
  const warehouseId = settings.id;
  // A clock that goes back by less than the time between two pulls goes unnoticed.
  const overlapMs = Math.max(settings.syncInterval, MAX_INTERVAL_MS);
  const pages = adapter.reportsSince?.(Math.max(0, feed.cursorMs - overlapMs)) ?? [];
  let latestMs = 0;
  for await (const { reports, warnings } of pages) {
    const [first] = warnings;
    if (first) logger.warn({ warehouseId, first, count: warnings.length }, 'Unreadable reports');
    for (const { updatedAtMs } of reports) latestMs = Math.max(latestMs, updatedAtMs ?? 0);
    await Promise.all(
      reports.map((report) => execute((draft) => applyReport(draft, warehouseId, report, terms))),
    );
  }
  await execute((draft) => moveCursor(draft, warehouseId, feed, latestMs));
}

/** Orders that were accepted while `orderStatus` was still on would wait for a report forever. */
async function dateTheUndated({ reader, execute, settings, terms }: WarehouseLink): Promise<void> {
  const where = { undated_at: settings.id };
  for await (const page of everyPage(reader, submissions, 'id', (s) => s.submissionId, where)) {
    await execute((draft) => {
      for (const { submissionId } of page) {
        const submission = existing(draft, submissions, submissionId);
        if (submission.status === 'submitted') dateByLag(draft, submission, terms);
      }
    });
  }
}
