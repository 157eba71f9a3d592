import type { NewListing, Viewer } from '@holdfast/contracts';
import type { Caller } from './caller.ts';
import type { Shop } from './reckoning.ts';

export const SELLER = 'customer:sue';
/** The last never checks out, so what she wins runs out. */
const BARGAINERS = ['customer:ann', 'customer:bob', 'customer:eve'];
const INCREMENT = 10;

export function viewerOf(owner: string): Viewer {
  return { owner, isSignedIn: true, isModerator: false, isAdmin: false };
}

export const ADMIN = { ...viewerOf('operator'), isModerator: true, isAdmin: true };

export interface Market {
  /** The first has one unit. */
  fixedIds: string[];
  auction: { listingId: string; endsAtMs: number };
}

export async function openMarket({ world, operator, scenario }: Shop): Promise<Market> {
  const { dice, time } = world;
  const list = async (terms: NewListing) => {
    const { id } = await operator.command('CREATE_LISTING', { ...viewerOf(SELLER), terms });
    await operator.command('REVIEW_LISTING', { ...ADMIN, listingId: id, decision: 'approve' });
    return id;
  };
  const fixed = { format: 'fixed', price: 250, acceptOffers: true } as const;
  const endsAtMs = time.nowMs + scenario.skewMs.marketplace + dice.between(2500, 6000);
  const endsAt = new Date(endsAtMs).toISOString();
  const [listingId, ...fixedIds] = await Promise.all([
    list({ title: 'Clock', format: 'auction', price: 100, bidIncrement: INCREMENT, endsAt }),
    list({ title: 'Lamp', ...fixed, quantity: 1 }),
    list({ title: 'Chair', ...fixed, quantity: dice.between(2, 4) }),
  ]);
  return { fixedIds, auction: { listingId, endsAtMs } };
}

/** All but the buying, which shoppers do with their other goods. */
export function trade(shop: Shop, market: Market, caller: () => Caller) {
  return Promise.all([
    ...BARGAINERS.map((owner) => bid(shop, market, caller(), owner)),
    crashAtTheClose(shop, market),
    rush(shop, market, caller()),
    sell(shop, market, caller()),
  ]);
}

/** Bidders act on whole seconds, so that their bids and cancellations meet. */
async function bid({ world, model }: Shop, { auction }: Market, caller: Caller, owner: string) {
  const { dice, time } = world;
  const on = { viewer: viewerOf(owner), listingId: auction.listingId };
  const own: string[] = [];
  for (let round = 0; round < 5; round++) {
    await time.sleep(1000 - (time.nowMs % 1000));
    if (!world.stormy) return;
    if (own.length > 0 && dice.chance(0.4)) {
      await caller.command('CANCEL_BID', { ...on, bidId: dice.chance(0.7) ? own.pop() : own[0] });
      continue;
    }
    const amount = 95 + INCREMENT * 2 * round + dice.between(0, INCREMENT * 3);
    const placed = await caller.command('PLACE_BID', { ...on, amount });
    if (!placed) continue;
    own.push(placed.id);
    model.auctions.acknowledged.add(placed.id);
  }
}

async function crashAtTheClose({ world, hosts, scenario }: Shop, { auction }: Market) {
  const { time } = world;
  await time.sleep(Math.max(0, auction.endsAtMs - scenario.skewMs.marketplace - time.nowMs - 20));
  if (!world.strikes('down at the end of an auction', 0.4)) return;
  hosts.find(({ name }) => name === 'marketplace').crash();
}

/** The seller accepts several offers for the one unit, just as a guest puts it in a cart. */
async function rush({ world }: Shop, { fixedIds: [listingId] }: Market, caller: Caller) {
  const { dice, time } = world;
  await time.sleep(dice.between(0, 1500));
  const offers = await Promise.all(
    BARGAINERS.map((owner) => {
      const amount = dice.between(150, 240);
      return caller.command('MAKE_OFFER', { viewer: viewerOf(owner), listingId, amount });
    }),
  );
  const soon = () => time.sleep(dice.between(0, 10));
  const accept = (offerId: string) =>
    soon().then(() => caller.command('ACCEPT_OFFER', { viewer: viewerOf(SELLER), offerId }));
  const items = [{ productId: listingId, quantity: 1 }];
  const [cart, ...accepted] = await Promise.all([
    soon().then(() => caller.command('ADD_TO_CART', { owner: 'guest:cat', items })),
    ...offers.filter(Boolean).map(({ id }) => accept(id)),
  ]);
  if (accepted.length < 2) return;
  if (cart && !accepted.some(Boolean)) world.note('a cart beat the offers');
  if (!cart && accepted.some(Boolean)) world.note('an offer beat the cart');
}

/** Ships what buyers have not cancelled yet, and now and then finds one more chair. */
async function sell({ world }: Shop, { fixedIds }: Market, caller: Caller) {
  const { dice, time } = world;
  const chairs = { ...viewerOf(SELLER), listingId: fixedIds[1] };
  while (world.stormy) {
    await time.sleep(dice.between(500, 2500));
    await shipSales(caller, () => time.sleep(dice.pick([0, 30, 1000])));
    if (!dice.chance(0.25)) continue;
    const { quantity } = await caller.keyless('GET_LISTING', chairs);
    await caller.command('CHANGE_LISTING', { ...chairs, changes: { quantity: quantity + 1 } });
  }
}

export async function shipSales(caller: Caller, pack?: () => Promise<void>) {
  const open = { seller: SELLER, status: 'submitted', limit: 20 } as const;
  for (const { id } of (await caller.keyless('LIST_SALES', open)).data) {
    await pack?.();
    await caller.command('SHIP_SALE', { seller: SELLER, id });
  }
}
