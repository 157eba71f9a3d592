import type { PersonalData } from '@holdfast/contracts';
import type { Outcome } from './draft.ts';
import { defineTable } from './table.ts';

/** Filled from the `personal` part of recorded events. A row may be gone at any time. */
export const personalData = defineTable<PersonalData>({
  name: 'personal_data',
  columns: { owner: (data) => data.owner },
});

export interface IdempotencyRecord {
  key: string;
  fingerprint: string;
  /** Whom the command was about, so that an erasure finds it. */
  owner: string | null;
  openedAtMs: number;
  /** Null while the command is in flight. */
  outcome: Outcome | null;
  expiresAtMs: number | null;
}

export const idempotencyKeys = defineTable<IdempotencyRecord>({
  name: 'idempotency_keys',
  columns: { owner: (record) => record.owner },
  dueAtMs: (record) => record.expiresAtMs,
});
