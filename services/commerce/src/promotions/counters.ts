import type { Payload } from '@holdfast/contracts';
import { defineTable, type Table } from '@holdfast/runtime/rules';
import { isGuest } from './basket.ts';

type Use = Payload<'PROMOTION_USED'>;

export interface Counter {
  uses: number;
  spent: number;
  /** The latest day that had a use. One dated earlier, by a clock set back, counts toward it. */
  day: string;
  usesThatDay: number;
  lastUsedAtMs: number;
}

/** The uses of a campaign or of a coupon: in all, and by each customer. */
export interface Counters {
  inAll: Table<Counter>;
  byCustomer: Table<Counter>;
}

export const UNUSED: Counter = { uses: 0, spent: 0, day: '', usesThatDay: 0, lastUsedAtMs: 0 };

export const campaignCounters: Counters = {
  inAll: counterTable('campaign_uses', ['campaignId']),
  byCustomer: counterTable('customer_campaign_uses', ['campaignId', 'owner']),
};

export const couponCounters: Counters = {
  inAll: counterTable('coupon_uses', ['couponId']),
  byCustomer: counterTable('customer_coupon_uses', ['couponId', 'owner']),
};

/** What an order has yet to give back, so that it does so once. */
export const orderUses = defineTable<{ uses: Use[] }>({
  name: 'order_uses',
  key: ['orderId'],
  opens: { PROMOTION_USED: () => ({ uses: [] }) },
  evolve: {
    PROMOTION_USED: ({ uses }, use) => ({ uses: [...uses, use] }),
    PROMOTION_GIVEN_BACK: (order, { campaignId }) => {
      const uses = order.uses.filter((use) => use.campaignId !== campaignId);
      return uses.length > 0 ? { uses } : undefined;
    },
  },
});

export function usesOn(today: string, { day, usesThatDay }: Counter): number {
  return today > day ? 0 : usesThatDay;
}

function counterTable(name: string, key: (keyof Use)[]): Table<Counter> {
  return defineTable<Counter>({
    name,
    key,
    skips: ({ type, payload }) =>
      (type === 'PROMOTION_USED' || type === 'PROMOTION_GIVEN_BACK') &&
      key.some((field) => (field === 'owner' ? isGuest(payload.owner) : payload[field] === null)),
    opens: { PROMOTION_USED: () => UNUSED },
    evolve: {
      PROMOTION_USED: (counter, { amount, day }, { timestamp }) => ({
        uses: counter.uses + 1,
        spent: counter.spent + amount,
        day: day > counter.day ? day : counter.day,
        usesThatDay: usesOn(day, counter) + 1,
        lastUsedAtMs: timestamp,
      }),
      PROMOTION_GIVEN_BACK: (counter, { amount, day }) => ({
        ...counter,
        uses: counter.uses - 1,
        spent: counter.spent - amount,
        usesThatDay: counter.usesThatDay - Number(day === counter.day),
      }),
    },
  });
}
