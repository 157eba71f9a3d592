import { expect, test } from '@jest/globals';
import { dropped, newDraft, tallied } from '../loop/batch-draft.fixture.ts';
import { applyFrame } from './apply-frame.ts';

const mark = (position) => ({ position, eventId: position === 0 ? null : `event-${position}` });
const refused = (orderId) => ({ type: 'ORDER_REFUSED', payload: { orderId, owner: 'operator' } });

function frameAfter(after, ...events) {
  const logged = events.map((event, index) => {
    const position = after + index + 1;
    const envelope = { version: 1, timestamp: 0, source: 'commerce', position };
    return { ...envelope, id: `event-${position}`, correlationId: `cause-${position}`, ...event };
  });
  const through = mark(after + events.length);
  return { source: 'commerce', after: mark(after), through, events: logged };
}

const reactions = {
  ORDER_REFUSED(draft, { orderId }) {
    draft.record(tallied(orderId));
    if (orderId === 'broken') throw new Error('The rule broke.');
  },
};
const apply = (draft, frame) => draft.attempt(() => applyFrame(draft, reactions, frame), '');

test("reactions run in order, each under its event's correlation id, and the mark moves", () => {
  const draft = newDraft({ marks: { commerce: mark(4), inventory: mark(9) } });
  apply(draft, frameAfter(4, refused('a'), refused('b')));
  expect(draft.events).toMatchObject([
    { ...tallied('a'), correlationId: 'cause-5' },
    { ...tallied('b'), correlationId: 'cause-6' },
  ]);
  expect(draft.marks).toEqual({ commerce: mark(6), inventory: mark(9) });
});

test.each(['CART_ITEM_ADDED', 'FROM_A_LATER_RELEASE', 'constructor'])(
  '%s, which the service has no reaction to, only moves the mark',
  (type) => {
    const draft = newDraft();
    apply(draft, frameAfter(0, { type, version: 2, payload: {} }));
    expect([draft.events, draft.marks]).toEqual([[], { commerce: mark(1) }]);
  },
);

test.each([3, 5])('a follower at 4 refuses a frame that comes after %i', (after) => {
  const draft = newDraft({ marks: { commerce: mark(4) } });
  expect(apply(draft, frameAfter(after, refused('a')))).toHaveProperty('error');
  expect([draft.events, draft.marks]).toEqual([[], { commerce: mark(4) }]);
});

test.each([
  ['The rule broke.', refused('broken')],
  ['orderId: Invalid input', refused(7)],
  ['Its version is 2. Upgrade this service', { ...refused('b'), version: 2 }],
])('an event that cannot be applied is named, and undoes its frame: %s', (reason, event) => {
  const draft = newDraft();
  const { error } = apply(draft, frameAfter(0, refused('a'), event, refused('c')));
  expect(error.message).toContain(
    `ORDER_REFUSED at position 2 of the commerce log cannot be applied: ${reason}`,
  );
  expect([draft.events, draft.changes.filled(), draft.marks]).toEqual([[], [], {}]);
});

test('one pass over a frame asks for every row that is not in memory, though each fails', () => {
  const asked = [];
  const draft = newDraft({ read: (_, id) => void asked.push(id) });
  const dropBoth = {
    ORDER_REFUSED(each, { orderId }) {
      each.record(dropped(`${orderId}1`));
      each.record(dropped(`${orderId}2`));
    },
  };
  const frame = frameAfter(0, refused('a'), refused('b'));
  const { error } = draft.attempt(() => applyFrame(draft, dropBoth, frame), '');
  expect(error.message).toContain('at position 1 of the commerce log cannot be applied');
  expect([asked, draft.events]).toEqual([['a1', 'a2', 'b1', 'b2'], []]);
});
