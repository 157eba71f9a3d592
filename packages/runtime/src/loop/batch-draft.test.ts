import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { idempotencyKeys, personalData } from '../declaration/primary-tables.ts';
import { dropped, newDraft, tallied, tallies } from './batch-draft.fixture.ts';

const personal = (id) => ({ id, owner: 'customer:ada', details: { notes: 'Ring twice' } });
const failure = new Error('The rule broke.');
const failing = (decide) => (draft) => {
  decide(draft);
  throw failure;
};

test('an event gets the next position, and the tables show it at once', () => {
  const draft = newDraft();
  draft.attempt(() => draft.record(tallied('stored')), 'request-1');
  expect(draft.get(tallies, 'stored')).toBe(6);
  expect(draft.events).toEqual([
    {
      ...tallied('stored'),
      id: 'id-1',
      version: 1,
      timestamp: 1000,
      source: 'warehouse-sync',
      position: 11,
      correlationId: 'request-1',
    },
  ]);
});

test('a decision that fails leaves no gap, and its neighbours stand', () => {
  const draft = newDraft();
  const tally = () => draft.record(tallied('stored'));
  draft.attempt(tally, 'before');
  expect(draft.attempt(failing(tally), 'broken')).toEqual({ error: failure });
  draft.attempt(tally, 'after');
  expect(draft.get(tallies, 'stored')).toBe(7);
  expect(draft.events).toMatchObject([
    { position: 11, correlationId: 'before' },
    { position: 12, correlationId: 'after' },
  ]);
});

test('a row that was deleted stays so when the decision that made it again fails', () => {
  const draft = newDraft();
  draft.attempt(() => draft.record(dropped('stored')), '');
  draft.attempt(
    failing(() => draft.record(tallied('stored'))),
    '',
  );
  expect([...draft.changes.of(tallies)]).toEqual([['stored', undefined]]);
});

test('an event that names no row fails its whole decision', () => {
  const draft = newDraft();
  expect(draft.attempt(() => draft.record(tallied('new'), dropped('unknown')), '')).toEqual({
    error: new Error('INVENTORY_SYNC_FAILED names no row of tallies.'),
  });
  expect([draft.events, draft.changes.filled()]).toEqual([[], []]);
});

const ACTS = {
  tally: (draft, id) => draft.record(tallied(id)),
  drop: (draft, id) => draft.get(tallies, id) && draft.record(dropped(id)),
  confide: (draft, id) => draft.record({ ...tallied(id), personal: personal(id) }),
  forget: (draft, id) => draft.forgetPersonalData(id),
  open: (draft, id) => draft.put(idempotencyKeys, id, { key: id, outcome: null }),
  settle: (draft, id) => draft.settle(`key:${id}`, { result: draft.events.length }),
  follow: (draft, id) => (draft.marks = { commerce: { position: 1, eventId: id } }),
};
const act = fc.tuple(fc.constantFrom(...Object.values(ACTS)), fc.constantFrom('stored', 'new'));
const decision = fc.record({ acts: fc.array(act, { maxLength: 6 }), fails: fc.boolean() });

function commitOf(decisions) {
  const draft = newDraft({ newId: () => 'id' });
  for (const { acts, fails } of decisions) {
    const decide = () => acts.forEach(([run, id]) => run(draft, id));
    draft.attempt(fails ? failing(decide) : decide, '');
  }
  const { events, settled, marks, changes } = draft;
  const rows = [tallies, personalData, idempotencyKeys].map((table) => changes.of(table));
  return { events, settled, marks, rows };
}

test('a commit is the same as if its failed decisions had never been made', () => {
  const property = fc.property(fc.array(decision), (decisions) => {
    expect(commitOf(decisions)).toEqual(commitOf(decisions.filter(({ fails }) => !fails)));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
