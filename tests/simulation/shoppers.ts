import type { OrderView } from '@holdfast/contracts';
import type { Caller } from './caller.ts';
import type { Model } from './model.ts';
import { PRODUCTS } from './scenario.ts';
import type { World } from './world.ts';

/** Fewer than there are shoppers, so that some carts are used from two places at once. */
export const OWNERS = ['customer:ann', 'customer:bob', 'guest:cat', 'guest:dan'];

/** Shops until the storm ends, and sees its last request through. */
export async function shop(world: World, caller: Caller, model: Model, owner: string) {
  const { dice, time } = world;
  const line = () => {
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
    if (!dice.chance(0.3)) return;
    await time.sleep(dice.pick([0, 30, 1500]));
    model.askedToCancel.add(order.id);
    await caller.command('CANCEL_ORDER', { owner, orderId: order.id });
  };
  const add = () => caller.command('ADD_TO_CART', { owner, items: items() });
  const change = () =>
    caller.command('SET_CART_ITEM', {
      owner,
      productId: dice.pick(PRODUCTS),
      quantity: dice.between(0, 4),
    });
  const checkOut = () =>
    caller.command('PURCHASE_CART', { owner, options: options() }).then(placed);
  const moves = [
    add,
    add,
    change,
    checkOut,
    () => add().then(checkOut),
    () => caller.command('PLACE_ORDER', { owner, items: items(), options: options() }).then(placed),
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
