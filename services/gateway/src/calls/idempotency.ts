import { invalidField, LIMITS, ProblemError, type Idempotency } from '@holdfast/contracts';
import type { Caller } from '../access/caller.ts';
import { digest } from '../digest.ts';

const HEADER = 'Idempotency-Key';
const QUOTED = /^"((?:[^"\\]|\\["\\])*)"$/;
const KEY = new RegExp(`^[ -~]{1,${LIMITS.idLength}}$`);

/** A write after validation, so that its spelling (spaces, order, defaults) makes no difference. */
export interface Write {
  method: string;
  path: string;
  params: unknown;
  body: unknown;
}

export function idempotencyOf(header: string, caller: Caller, write: Write): Idempotency {
  // The standard quotes the key, and many clients do not.
  const key = QUOTED.exec(header)?.[1]?.replace(/\\(.)/g, '$1') ?? header;
  if (!KEY.test(key)) {
    const message = `Expected 1 to ${LIMITS.idLength} printable ASCII characters, such as a UUID`;
    throw new ProblemError(invalidField(HEADER, message));
  }
  if (caller.newSessionId !== undefined) {
    const message = `A guest's ${HEADER} belongs to a session. Send a UUID of your own`;
    throw new ProblemError(invalidField('X-Session-Id', message));
  }
  return {
    key: digest(JSON.stringify([caller.owner, key])),
    fingerprint: digest(JSON.stringify(write, withSortedKeys)),
  };
}

function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
