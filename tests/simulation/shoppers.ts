import type { OrderView } from '@holdfast/contracts';
import type { Caller } from './caller.ts';
import { COUPON } from './offers.ts';
import { chooseSavings, dropSavings, pay } from './paying.ts';
import type { Shop } from './reckoning.ts';
import { OWNERS, PRODUCTS } from './scenario.ts';

/** Shops until the storm ends, and sees its last request through. */
export async function shop(
  { world, model, scenario: { settings } }: Shop,
  caller: Caller,
  owner: string,
  listingIds?: string[],
) {
  const { dice, time } = world;
  const line = () => {
    if (listingIds && dice.chance(0.3)) return { productId: dice.pick(listingIds), quantity: 1 };
    const productId = dice.pick(PRODUCTS);
    const named = productId === 'tea' && dice.chance(0.3) && { batchId: 'lot-2' };
    return { productId, quantity: dice.between(1, 3), ...named };
  };
  const items = () => Array.from({ length: dice.between(1, 2) }, line);
  const options = () => ({
    onShortage: dice.pick(['cancel', 'storeCredit', 'substitute'] as const),
    shippingAddress: { name: owner },
  });
  const placed = async (order: OrderView | null) => {
    if (!order) return;
    model.acknowledge(order);
    const paying = pay(world, caller, owner, order);
    if (dice.chance(0.6)) await paying;
    if (dice.chance(0.3)) await cancel(order.id);
    await paying;
  };
  const cancel = async (orderId: string) => {
    await time.sleep(dice.pick([0, 30, 1500]));
    model.askedToCancel.add(orderId);
    await caller.command('CANCEL_ORDER', { owner, orderId });
  };
  const add = () => caller.command('ADD_TO_CART', { owner, items: items() });
  const change = () =>
    caller.command('SET_CART_ITEM', {
      owner,
      productId: dice.pick(PRODUCTS),
      quantity: dice.between(0, 4),
    });
  const purchase = () => caller.command('PURCHASE_CART', { owner, options: options() });
  const checkOut = async () => {
    const hasOffers = settings.payments.enabled;
    if (hasOffers) await chooseSavings(world, caller, owner);
    const order = await purchase();
    if (hasOffers && !order && dice.chance(0.5)) await dropSavings(caller, owner);
    await placed(order);
  };
  const orderDirectly = () => {
    const coupons = settings.payments.enabled && dice.chance(0.3) ? [COUPON] : [];
    return caller.command('PLACE_ORDER', {
      owner,
      items: items(),
      options: { ...options(), coupons },
    });
  };
  const moves = [
    add,
    add,
    change,
    checkOut,
    () => add().then(checkOut),
    () => orderDirectly().then(placed),
    () => caller.command('REMOVE_FROM_CART', { owner, productId: dice.pick([null, 'tea']) }),
    () => caller.command('RESTORE_CART', { owner }),
    () => caller.command('MERGE_CARTS', { owner, guest: dice.pick(OWNERS.slice(2)) }),
  ];
  for (;;) {
    await time.sleep(dice.between(0, dice.pick([50, 1000, 4000])));
    if (!world.stormy) return;
    await dice.pick(moves)();
  }
}
