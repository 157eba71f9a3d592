import { expect, jest, test } from '@jest/globals';
import { idempotencyKeys } from '../declaration/primary-tables.ts';
import { newDraft } from '../loop/batch-draft.fixture.ts';
import { decideIfDue } from '../loop/deadlines.ts';
import { decideOnce, keyExpiry } from './decide-once.ts';

const DAY_MS = 86_400_000;
const key = { key: 'k', fingerprint: 'two units' };
const refusal = { problem: { code: 'CART_EMPTY', detail: 'The cart is empty.' } };
const never = () => {
  throw new Error('It was decided again.');
};
const later = (draft, nowMs) => newDraft({ nowMs, read: (table, id) => draft.get(table, id) });

test('without a key, each command has its own ticket and nothing is stored', () => {
  const draft = newDraft();
  const defer = () => decideOnce(draft, undefined, () => ({ deferred: true }));
  expect([defer(), defer()]).toEqual([{ outcomeOf: 'id-1' }, { outcomeOf: 'id-2' }]);
  expect(draft.changes.filled()).toEqual([]);
});

test.each([{ result: 'order-1' }, refusal])('a repeat gets the first outcome: %j', (outcome) => {
  const draft = newDraft();
  expect(decideOnce(draft, key, () => outcome)).toEqual(outcome);
  expect(decideOnce(draft, key, never)).toEqual(outcome);
});

test('a repeat of a command in flight waits for its ticket, and then gets its outcome', () => {
  const draft = newDraft();
  const decide = jest.fn(() => ({ deferred: true }));
  const first = decideOnce(draft, key, decide);
  expect(decide.mock.calls).toEqual([[first.outcomeOf]]);
  expect(decideOnce(draft, key, never)).toEqual(first);
  draft.settle(first.outcomeOf, { result: 'order-1' });
  expect(decideOnce(draft, key, never)).toEqual({ result: 'order-1' });
});

test.each([{ result: 1 }, { deferred: true }])('another request is refused after %j', (first) => {
  const draft = newDraft();
  const progress = decideOnce(draft, key, () => first);
  expect(decideOnce(draft, { ...key, fingerprint: 'three units' }, never)).toMatchObject({
    problem: { code: 'IDEMPOTENCY_KEY_REUSED' },
  });
  expect(decideOnce(draft, key, never)).toEqual(progress);
});

test('a command that waits its turn, or fails, does not use up its key', () => {
  const draft = newDraft();
  expect(decideOnce(draft, key, () => ({ waitFor: 'other' }))).toEqual({ waitFor: 'other' });
  expect(draft.attempt(() => decideOnce(draft, key, never), '')).toHaveProperty('error');
  expect(decideOnce(draft, key, () => ({ result: 1 }))).toEqual({ result: 1 });
});

test('a key lasts while its command is in flight, and for 24 hours from its outcome', () => {
  const isKeptAt = (draft, nowMs) => {
    const next = later(draft, nowMs);
    decideIfDue(keyExpiry, next, key.key);
    return next.get(idempotencyKeys, key.key) !== undefined;
  };
  const inFlight = newDraft({ nowMs: 0 });
  const { outcomeOf } = decideOnce(inFlight, key, () => ({ deferred: true }));
  expect(isKeptAt(inFlight, 2 * DAY_MS)).toBe(true);

  const settled = later(inFlight, 2 * DAY_MS);
  settled.settle(outcomeOf, { result: 1 });
  expect(isKeptAt(settled, 3 * DAY_MS - 1)).toBe(true);
  expect(isKeptAt(settled, 3 * DAY_MS)).toBe(false);
});
