import fc from 'fast-check';
import { HOUR, Stall } from '../claims/bargaining.fixture.ts';

const at = (timeMs) => new Date(timeMs).toISOString();

function auction(terms = {}, isApproved = true) {
  const usual = { format: 'auction', bidIncrement: 10, endsAt: at(HOUR) };
  const stall = new Stall({ ...usual, ...terms }, isApproved);
  const bid = (owner, amount, more = {}) => stall.ask(owner, 'PLACE_BID', { amount, ...more });
  const cancel = (owner, bidId) => stall.ask(owner, 'CANCEL_BID', { bidId });
  return { stall, bid, cancel };
}

test('a bid is at least the starting price, and then the current bid plus the increment', () => {
  const { stall, bid } = auction();
  expect(bid('ann', 99)).toBe('BID_TOO_LOW');
  bid('ann', 100);
  expect(bid('bob', 109)).toBe('BID_TOO_LOW');
  bid('bob', 110);
  expect(stall.auction).toEqual({ currentBid: 110, bidCount: 2, leader: 'bob' });
});

test('a bid needs an active auction of somebody else, and its currency', () => {
  expect(auction().bid('sam', 100)).toBe('OWN_LISTING');
  expect(auction().bid('ann', 100, { currency: 'EUR' })).toBe('INVALID_REQUEST');
  expect(auction({}, false).bid('ann', 100)).toBe('NOT_FOUND');
  const fixed = new Stall({ format: 'fixed' });
  expect(fixed.ask('ann', 'PLACE_BID', { amount: 100 })).toBe('AUCTION_NOT_OPEN');
});

test('bids come and go only within the window, even if the close is late', () => {
  const { stall, bid, cancel } = auction({ startsAt: at(1000) });
  expect(bid('ann', 100)).toBe('AUCTION_NOT_OPEN');
  stall.nowMs = 1000;
  const bidId = bid('ann', 100);
  stall.nowMs = HOUR;
  expect([bid('bob', 200), cancel('ann', bidId)]).toEqual(['AUCTION_NOT_OPEN', 'AUCTION_NOT_OPEN']);
  expect(stall.auction.leader).toBe('ann');
});

test('nobody is outbid by their own bid', () => {
  const { stall, bid } = auction();
  bid('ann', 100);
  const bidId = bid('ann', 110);
  bid('bob', 120);
  expect(stall.logged('BID_OUTBID')).toMatchObject([{ bidId, owner: 'ann', currentBid: 120 }]);
});

test('only the bidder and admins cancel a bid, or learn whose it is', () => {
  const { stall, bid, cancel } = auction();
  const bidId = bid('ann', 100);
  const seen = ['ann', 'admin', 'bob', 'sam'].map((owner) => stall.bid(bidId, owner).bidder);
  expect(seen).toEqual(['ann', 'ann', null, null]);
  for (const other of ['bob', 'sam', 'moderator']) expect(cancel(other, bidId)).toBe('NOT_FOUND');
  expect([cancel('admin', bidId), cancel('ann', bidId)]).toEqual([bidId, bidId]);
  expect(stall.bid(bidId).status).toBe('CANCELLED');
  expect(stall.auction).toEqual({ currentBid: null, bidCount: 0, leader: null });
});

test('the highest live bid leads, and no step logs more for the bids before it', () => {
  const steps = fc.array(fc.option(fc.nat(), { freq: 2 }), { maxLength: 60, size: 'max' });
  const property = fc.property(steps, (choices) => {
    const { stall, bid, cancel } = auction();
    const live = [];
    for (const [index, choice] of choices.entries()) {
      const logged = stall.log.length;
      if (choice === null || live.length === 0) {
        const [owner, amount] = [`bidder-${index}`, (live.at(-1)?.amount ?? 90) + 10];
        live.push({ owner, amount, bidId: bid(owner, amount) });
      } else cancel('admin', live.splice(choice % live.length, 1)[0].bidId);
      const { amount: currentBid = null, owner: leader = null } = live.at(-1) ?? {};
      expect(stall.auction).toEqual({ currentBid, leader, bidCount: live.length });
      expect(stall.log.length - logged).toBeLessThanOrEqual(4);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});

test('the leader wins once the unit is held, and each other bidder is told once, in steps', () => {
  const { stall, bid, cancel } = auction();
  const ids = Array.from({ length: 60 }, (_, n) => bid(`bidder-${n % 30}`, 100 + n * 10));
  cancel('admin', bid('gone', 5000));
  stall.advance(HOUR);
  expect(stall.logged('AUCTION_WON')).toEqual([]);
  stall.answer('CLAIM_HELD');
  const won = { owner: 'bidder-29', price: 690, expiresAtMs: 4 * HOUR };
  expect(stall.logged('CLAIM_GRANTED')).toMatchObject([won]);
  expect(ids.map((id) => stall.bid(id).status)).toEqual([...Array(59).fill('LOST'), 'WON']);
  expect([1, 2, 3, 4].map(() => stall.advance(1).length)).toEqual([20, 11, 1, 0]);
  const losers = stall.logged('AUCTION_LOST').map(({ owner }) => owner);
  expect(losers).toEqual(Array.from({ length: 29 }, (_, n) => `bidder-${28 - n}`));
});

test.each([true, false])('an auction without a bid expires (approved: %s)', (isApproved) => {
  const { stall } = auction({}, isApproved);
  stall.advance(HOUR);
  expect(stall.status).toBe('expired');
});

test.each([
  ['expired', 'expired'],
  ['ordered', 'active'],
])("when the winner's claim is %s, the listing is %s", (reason, status) => {
  const { stall, bid } = auction();
  bid('ann', 100);
  stall.advance(HOUR);
  stall.answer('CLAIM_HELD');
  stall.answer('CLAIM_ENDED', { reason });
  expect(stall.status).toBe(status);
});

test('nobody wins if inventory has no unit', () => {
  const { stall, bid } = auction();
  const bidId = bid('ann', 100);
  stall.advance(HOUR);
  stall.answer('CLAIM_REFUSED');
  expect([stall.status, stall.bid(bidId).status]).toEqual(['expired', 'LOST']);
});

test('deleting the listing ends its bids', () => {
  const { stall, bid } = auction();
  const bidId = bid('ann', 100);
  stall.manage('sam', 'DELETE_LISTING');
  stall.advance(HOUR);
  expect(stall.logged('AUCTION_LOST')).toMatchObject([{ bidId }]);
  expect([stall.bid(bidId).status, stall.logged('CLAIM_REQUESTED')]).toEqual(['LOST', []]);
});

test('the close follows a new end, and the first bid freezes the terms', () => {
  const { stall, bid } = auction();
  const change = (changes) => stall.manage('sam', 'CHANGE_LISTING', { changes });
  change({ endsAt: at(2 * HOUR) });
  stall.advance(HOUR);
  bid('ann', 100);
  for (const changes of [{ endsAt: at(3 * HOUR) }, { price: 5 }, { title: 'Shade' }]) {
    expect(change(changes)).toBe('WRONG_LISTING_STATE');
  }
  stall.advance(HOUR);
  expect(stall.logged('CLAIM_REQUESTED')).toMatchObject([{ owner: 'ann' }]);
});
