import type { Idempotency } from '@holdfast/contracts';
import type { Outcome } from '../declaration/draft.ts';
import { idempotencyKeys } from '../declaration/primary-tables.ts';
import type { Deadline, OUTDATED, PreparedRule } from '../declaration/service.ts';
import { KEY_TICKET, type BatchDraft } from '../loop/batch-draft.ts';

export type Progress = Outcome | { outcomeOf: string } | { waitFor: string } | typeof OUTDATED;

const KEY_REUSED: Outcome = {
  problem: {
    code: 'IDEMPOTENCY_KEY_REUSED',
    detail: 'This Idempotency-Key was used for a different request. Send a new key.',
  },
};

/** Decides a command, unless its key shows that it was decided before. */
export function decideOnce(
  draft: BatchDraft,
  idempotency: Idempotency | undefined,
  decide: (ticket: string) => ReturnType<PreparedRule>,
  owner: string | null = null,
): Progress {
  const ticket = idempotency ? KEY_TICKET + idempotency.key : draft.newId();
  const first = idempotency && draft.get(idempotencyKeys, idempotency.key);
  if (idempotency && first) {
    if (first.fingerprint !== idempotency.fingerprint) return KEY_REUSED;
    return first.outcome ?? { outcomeOf: ticket };
  }
  const decision = decide(ticket);
  if ('waitFor' in decision || 'outdated' in decision) return decision;
  if (idempotency) {
    const { key, fingerprint } = idempotency;
    const opened = { key, fingerprint, owner, openedAtMs: draft.nowMs };
    draft.put(idempotencyKeys, key, { ...opened, outcome: null, expiresAtMs: null });
  }
  if ('deferred' in decision) return { outcomeOf: ticket };
  if (idempotency) draft.settle(ticket, decision);
  return decision;
}

export const keyExpiry: Deadline<{ key: string }> = {
  table: idempotencyKeys,
  decide: (draft: BatchDraft, { key }) => draft.put(idempotencyKeys, key, undefined),
};
