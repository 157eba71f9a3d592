import type { OrderView } from '@holdfast/contracts';
import type { Caller } from './caller.ts';
import { COUPON } from './offers.ts';
import type { World } from './world.ts';

const MAX_ATTEMPTS = 3;
const METHODS = [
  ...['pm_card_visa', 'pm_card_visa', 'pm_card_visa', 'pm_card_chargeDeclined'],
  ...['pm_card_threeDSecure2Required', 'pm_simulated_processing'],
];

/** What a shopper may do to a cart just before checking out. */
export async function chooseSavings({ dice }: World, caller: Caller, owner: string) {
  const amount = () => dice.pick([40, 120, 300]);
  await dice.pick<() => unknown>([
    () => undefined,
    () => caller.command('APPLY_COUPON', { owner, code: COUPON }),
    () => caller.command('CHOOSE_POINTS', { owner, amount: amount() }),
    () => caller.command('CHOOSE_STORE_CREDIT', { owner, amount: amount() }),
  ])();
}

/** After a refused checkout, since a choice that is gone would refuse the next one too. */
export async function dropSavings(caller: Caller, owner: string) {
  const cart = await caller.keyless('GET_CART', { owner });
  if (cart?.coupons.length) await caller.command('REMOVE_COUPON', { owner, code: COUPON });
  await caller.command('CHOOSE_POINTS', { owner, amount: 0 });
  await caller.command('CHOOSE_STORE_CREDIT', { owner, amount: 0 });
}

/** Pays at once, at the last moment or never, at times from two places, and again after a decline. */
export async function pay(world: World, caller: Caller, owner: string, order: OrderView) {
  const { dice, time } = world;
  if (!order.payment || dice.chance(0.1)) return;
  const attempt = async () => {
    const method = { paymentMethodId: dice.pick(METHODS), returnUrl: 'http://shop.invalid' };
    return (await caller.command('PAY_ORDER', { owner, orderId: order.id, ...method }))?.status;
  };
  const leftMs = Date.parse(order.payment.expiresAt) - time.nowMs;
  await time.sleep(dice.chance(0.15) ? Math.max(0, leftMs + dice.between(-60, 20)) : 20);
  for (let count = 0; count < MAX_ATTEMPTS; count++) {
    const [status] = await Promise.all([attempt(), dice.chance(0.2) && attempt()]);
    if (status !== 'failed') return;
  }
}
