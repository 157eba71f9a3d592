import { ProblemError } from '@holdfast/contracts';
import { expect, test } from '@jest/globals';
import { unavailable } from '../transport/service-client.ts';
import { Witnesses } from './witnesses.ts';

const LOG = ['first', 'second'];
const WHOLE = { position: 2, eventId: 'second' };

/** Inventory's witnesses. Those without a mark are down. */
function hearing(marks, objections = new Map()) {
  const verdicts = [];
  const writer = {
    service: { name: 'inventory' },
    store: { eventIdAt: async (position) => LOG[position - 1] ?? null },
    signal: new AbortController().signal,
  };
  const ask = async (witness) =>
    marks[witness] ?? Promise.reject(new ProblemError(unavailable('It is not running.')));
  const note = () => void verdicts.push(objections.size > 0 ? 'halt' : 'serve');
  const witnesses = new Witnesses(writer as never, { connected: true, ask }, objections, note);
  return { witnesses, verdicts, objections };
}

test.each([
  ['at its start', { position: 0, eventId: null }, []],
  ['behind', { position: 1, eventId: 'first' }, []],
  ['at its end', WHOLE, []],
  ['past its end', { position: 3, eventId: 'third' }, ['halt']],
  ['at a position that was written anew', { position: 2, eventId: 'lost' }, ['halt']],
])('a follower of the log who is %s', async (_, commerce, expected) => {
  const { witnesses, verdicts } = hearing({ commerce });
  await witnesses.hearFirst();
  expect(verdicts).toEqual(expected);
  expect(witnesses.agrees('commerce')).toBe(expected.length === 0);
});

test('one who is down halts nothing, agrees to nothing, and may object later', async () => {
  const marks = {};
  const { witnesses, verdicts } = hearing(marks);
  await witnesses.hearFirst();
  expect([verdicts, witnesses.agrees('commerce')]).toEqual([[], false]);
  Object.assign(marks, { commerce: { position: 9, eventId: 'lost' } });
  await expect(witnesses.hear('commerce')).rejects.toThrow('commerce has applied an event at');
  expect(verdicts).toEqual(['halt']);
});

test('an objection stands while its maker is down, and ends when it is restored too', async () => {
  const marks = { webhooks: WHOLE };
  const { witnesses, verdicts, objections } = hearing(marks, new Map([['commerce', 9]]));
  await witnesses.hearFirst();
  expect([verdicts, [...objections]]).toEqual([[], [['commerce', 9]]]);
  Object.assign(marks, { commerce: WHOLE });
  await witnesses.hear('commerce');
  expect(verdicts).toEqual(['serve']);
});
