import { v4 as uuid } from 'uuid';
import type { Deadline } from '../declaration/service.ts';
import { Latch, sleep } from '../latch.ts';
import { reasonOf } from '../logger.ts';
import type { Writer } from '../writer.ts';
import type { BatchDraft } from './batch-draft.ts';

const PAGE_SIZE = 500;
const RETRY_MS = 1000;
/** Timers do not follow the wall clock when it is set, so none is trusted for long. */
const MAX_WAIT_MS = 30_000;

/** Decides each row of a table when its deadline falls. The one timer is only a reminder. */
export async function keepDeadlines(deadline: Deadline, writer: Writer): Promise<void> {
  const { table } = deadline;
  const { store, loop, signal } = writer;
  const reminder = new Latch(signal);
  let nextDueAtMs = 0;
  loop.onTablesReplaced(() => {
    nextDueAtMs = 0;
    reminder.ring();
  });
  loop.onCommit(({ changes }) => {
    for (const state of changes.of(table).values()) {
      const dueAtMs = state === undefined ? null : table.dueAtMs(state);
      if (dueAtMs === null || dueAtMs >= nextDueAtMs) continue;
      nextDueAtMs = dueAtMs;
      reminder.ring();
    }
  });
  while (!signal.aborted) {
    if (Date.now() < nextDueAtMs) {
      await reminder.wait(Math.min(nextDueAtMs - Date.now(), MAX_WAIT_MS));
      continue;
    }
    nextDueAtMs = Infinity;
    const { ids, earliestMs } = await store.due(table, Date.now(), PAGE_SIZE);
    nextDueAtMs = Math.min(nextDueAtMs, earliestMs ?? Infinity);
    const kept = await Promise.all(ids.map((id) => keep(deadline, id, writer)));
    if (kept.includes(false)) await sleep(RETRY_MS, signal);
  }
}

export function decideIfDue(deadline: Deadline, draft: BatchDraft, id: string): void {
  const { table } = deadline;
  const isDue = (state: unknown): boolean =>
    state !== undefined && (table.dueAtMs(state) ?? Infinity) <= draft.nowMs;
  const state = draft.get(table, id);
  if (!isDue(state)) return;
  deadline.decide(draft, state);
  if (isDue(draft.get(table, id))) throw new Error('The rule left the deadline where it was.');
}

function keep(deadline: Deadline, id: string, { loop, logger, signal }: Writer): Promise<boolean> {
  return new Promise((resolve) => {
    const failed = (error: unknown): void => {
      const facts = { table: deadline.table.name, id, reason: reasonOf(error) };
      if (!signal.aborted) logger.error(facts, 'A deadline could not be kept');
      resolve(false);
    };
    const decide = (draft: BatchDraft): void => decideIfDue(deadline, draft, id);
    loop.submit({ correlationId: uuid(), decide, done: () => resolve(true), failed }, true);
  });
}
