import type { Input } from '@holdfast/contracts';
import type { Caller } from './caller.ts';
import { OWNERS } from './scenario.ts';
import type { World } from './world.ts';

export const COUPON = 'ONCE';

/** The campaigns, the coupon, and some points and credit: all of them scarce. */
export async function makeOffers({ dice }: World, operator: Caller): Promise<void> {
  const campaign = (code: string, terms: Omit<Input<'CREATE_CAMPAIGN'>, 'code' | 'name'>) =>
    operator.command('CREATE_CAMPAIGN', { code, name: code, stackable: true, ...terms });
  const makeCoupon = async () => {
    const reward = { type: 'amountDiscount', value: 75 } as const;
    const { id: campaignId } = await campaign('BY-COUPON', { requiresCoupon: true, reward });
    await operator.command('CREATE_COUPON', { code: COUPON, campaignId, usageLimitTotal: 1 });
  };
  const grant = (owner: string) => ({ owner, amount: dice.between(50, 400), reason: 'Welcome' });
  await Promise.all([
    campaign('SALE', {
      reward: { type: 'percentageDiscount', value: 15 },
      usageLimitTotal: dice.between(2, 5),
      usageLimitPerCustomer: dice.pick([null, null, 1, 2]),
      budget: dice.between(100, 400),
    }),
    campaign('GIFT', {
      rules: { minTotal: 600 },
      reward: { type: 'gift', productId: dice.pick(['rice', 'eggs']), quantity: 1 },
      usageLimitTotal: 2,
    }),
    makeCoupon(),
    ...OWNERS.slice(0, 2).map((owner) => operator.command('ADJUST_POINTS', grant(owner))),
    ...OWNERS.map((owner) => operator.command('ADJUST_STORE_CREDIT', grant(owner))),
  ]);
}
