import { event, SELLERS, settingsSchema, type Payload } from '@holdfast/contracts';
import { HOUR, Inventory, kush, MINUTE, refusalIn, START } from '../inventory.fixture.ts';
import { createService } from '../service.ts';
import { claimHolds } from './claim-holds.ts';

function changed(facts: Partial<Payload<'LISTING_CHANGED'>> = {}) {
  return event('LISTING_CHANGED', {
    listingId: 'lamp',
    owner: 'sam',
    status: 'active',
    title: 'Lamp',
    description: '',
    price: 1000,
    currency: 'USD',
    categoryId: null,
    subcategoryId: null,
    locationId: null,
    attributes: {},
    condition: null,
    listingType: 'sale',
    format: 'fixed',
    quantity: 2,
    quantityDelta: 0,
    acceptOffers: true,
    auction: null,
    premium: null,
    createdAtMs: 0,
    expiresAtMs: null,
    ...facts,
  });
}

const lamp = (quantity: number) => ({ productId: 'lamp', quantity });
const sale = {
  orderId: 'o',
  submissionId: 's',
  warehouseId: SELLERS,
  items: [{ ...lamp(1), batchId: null }],
};
const ofClaim = (claimId: string) => ({ claimId, listingId: 'lamp', owner: 'ann' });
const claim = (claimId: string) =>
  event('CLAIM_REQUESTED', { ...ofClaim(claimId), expiresAtMs: START + HOUR });
const order = {
  orderId: 'o',
  owner: 'ann',
  cartId: 'ann',
  ticket: 't',
  onShortage: 'cancel',
} as const;
const checkOut = (withHold: boolean) =>
  event('CHECKOUT_REQUESTED', { ...order, claims: { claimIds: ['c'], withHold } });

let shop: Inventory;
beforeEach(() => {
  shop = new Inventory().pull({ kush: 5 });
  shop.hear(changed());
});

test('a seller adds to the count and takes from it', () => {
  shop.hear(
    changed({ quantity: 5, quantityDelta: 3 }),
    changed({ quantity: 4, quantityDelta: -1 }),
  );
  expect(shop.available('lamp')).toBe(4);
});

test('a listing in review can be neither held nor checked out, and has its count again once approved', () => {
  shop.order('o', lamp(1));
  shop.hold('ann', lamp(1));
  shop.hear(changed({ status: 'pending_review' }));
  expect(refusalIn(shop.checkOut('ann'))).toMatchObject({ reason: 'insufficientStock' });
  expect(shop.figures('lamp')).toEqual({ stake: 0, held: 1, committed: 1, available: 0 });
  shop.hear(changed());
  expect(shop.figures('lamp')).toEqual({ stake: 2, held: 1, committed: 1, available: 0 });
});

test('a classified listing has nothing available', () => {
  shop.hear(changed({ format: 'classified' }));
  expect(shop.available('lamp')).toBe(0);
});

test('shipping lowers the count and the committed units at once, though the listing lags', () => {
  shop.order('o', lamp(1));
  const types = shop.hear(event('ORDER_SHIPPED', sale)).map(({ type }) => type);
  expect(types).toEqual(['COMMITMENT_PART_CLOSED', 'STOCK_UNCOMMITTED']);
  shop.hear(changed({ title: 'Old lamp', quantity: 2 }));
  expect(shop.figures('lamp')).toEqual({ stake: 1, held: 0, committed: 0, available: 1 });
});

test("a warehouse's shipment logs nothing", () => {
  expect(shop.hear(event('ORDER_SHIPPED', { ...sale, warehouseId: 'main' }))).toEqual([]);
});

test('a cancelled sale gives its units back', () => {
  shop.order('o', lamp(1));
  shop.hear(event('SUBMISSION_CANCELLED', { ...sale, by: 'shop' }));
  expect(shop.available('lamp')).toBe(2);
});

test("no stake, move or warehouse's count applies to a listing", () => {
  shop.hear(event('PRODUCT_STAKE_SET', { productId: 'lamp', stakePercentage: 0 }));
  shop.pull({ lamp: 50 });
  const move = { from: 'sellable', to: 'damaged', quantity: 1, reason: 'Dropped' } as const;
  const { decision } = shop.command('MOVE_STOCK', { productId: 'lamp', move, by: 'operator' });
  expect(decision).toMatchObject({ problem: { code: 'INVALID_REQUEST' } });
  expect(shop.available('lamp')).toBe(2);
});

test('carts and claims compete for the same units', () => {
  shop.hold('bob', lamp(1));
  shop.hear(claim('c'));
  expect(shop.hear(claim('d'))).toEqual([event('CLAIM_REFUSED', ofClaim('d'))]);
  expect(refusalIn(shop.hold('cy', lamp(1)))).toMatchObject({ available: 0 });
});

test("a claim outlives its owner's hold, and ends at its own deadline", () => {
  shop.hold('ann', lamp(1));
  shop.hear(claim('c'));
  shop.advance(HOUR - 1);
  expect(shop.available('lamp')).toBe(1);
  expect(shop.advance(1)).toContainEqual(
    event('CLAIM_ENDED', { ...ofClaim('c'), reason: 'expired' }),
  );
  expect(shop.available('lamp')).toBe(2);
  expect(refusalIn(shop.hear(checkOut(false)))).toEqual({ reason: 'holdExpired' });
});

test('a checkout commits the hold and the claim, which replaces a held line of its listing', () => {
  shop.hold('ann', kush(2), lamp(1));
  shop.hear(claim('c'));
  expect(shop.hear(checkOut(true))).toContainEqual(
    event('CLAIM_ENDED', { ...ofClaim('c'), reason: 'ordered' }),
  );
  expect(shop.figures('lamp')).toEqual({ stake: 2, held: 0, committed: 1, available: 1 });
  expect(shop.figures()).toMatchObject({ held: 0, committed: 2 });
});

test('a checkout whose hold has run out leaves the claim, which can then be bought alone', () => {
  shop.hold('ann', kush(2));
  shop.hear(claim('c'));
  shop.advance(10 * MINUTE);
  expect(refusalIn(shop.hear(checkOut(true)))).toEqual({ reason: 'holdExpired' });
  expect(shop.all(claimHolds)).toHaveLength(1);
  shop.hear(checkOut(false));
  expect(shop.figures('lamp')).toMatchObject({ held: 0, committed: 1 });
});

test("no configured warehouse may have the sellers' id", () => {
  expect(() => new Inventory({ id: SELLERS })).toThrow('Expected another id');
});

test('a shop without a marketplace does not follow its log', () => {
  expect(createService(settingsSchema.parse({})).reactions).not.toHaveProperty('LISTING_CHANGED');
});
