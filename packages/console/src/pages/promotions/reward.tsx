import type { Reward } from '@holdfast/contracts';
import type { ReactNode } from 'react';
import { textOf, type Entries, type Texts } from '../../forms/entries.ts';
import { Entry, useEntries } from '../../forms/entry.tsx';
import { amountText } from '../../money/amounts.ts';
import { Money } from '../../money/money.tsx';

const TYPES: Record<Reward['type'], string> = {
  percentageDiscount: 'A percentage off',
  amountDiscount: 'An amount off',
  freeShipping: 'Free shipping',
  gift: 'A gift',
};

export function RewardFields(): ReactNode {
  const type = useEntries().texts['reward.type'];
  return (
    <>
      <Entry name="reward.type" label="Reward" options={Object.entries(TYPES)} />
      {type === 'percentageDiscount' && (
        <div className="fields roomy">
          <Entry name="reward.value" label="Percent off" kind="number" required />
          <Entry name="reward.maxDiscount" label="At most" kind="amount" placeholder="No cap" />
        </div>
      )}
      {type === 'amountDiscount' && (
        <Entry name="reward.value" label="Amount off" kind="amount" required />
      )}
      {type === 'gift' && (
        <div className="fields roomy">
          <Entry name="reward.productId" label="Gift’s product id" required />
          <Entry name="reward.quantity" label="Units" kind="number" required />
        </div>
      )}
    </>
  );
}

export function rewardTexts(reward: Reward | undefined, currency: string): Texts {
  const percentage = reward?.type === 'percentageDiscount' ? reward : undefined;
  const gift = reward?.type === 'gift' ? reward : undefined;
  return {
    'reward.type': reward?.type ?? 'percentageDiscount',
    'reward.value':
      reward?.type === 'amountDiscount'
        ? amountText(reward.value, currency)
        : textOf(percentage?.value),
    'reward.maxDiscount': amountText(percentage?.maxDiscount, currency),
    'reward.productId': textOf(gift?.productId),
    'reward.quantity': textOf(gift?.quantity ?? 1),
  };
}

export function rewardOf(entries: Entries): object {
  const type = entries.text('reward.type') as Reward['type'];
  switch (type) {
    case 'percentageDiscount': {
      const value = entries.percentage('reward.value');
      return { type, value, maxDiscount: entries.amount('reward.maxDiscount') ?? undefined };
    }
    case 'amountDiscount':
      return { type, value: entries.amount('reward.value') };
    case 'freeShipping':
      return { type };
    case 'gift':
      return {
        type,
        productId: entries.text('reward.productId'),
        quantity: entries.whole('reward.quantity'),
      };
  }
}

export function RewardWords({ reward }: { reward: Reward }): ReactNode {
  switch (reward.type) {
    case 'percentageDiscount':
      return (
        <>
          {reward.value}% off
          {reward.maxDiscount !== undefined && (
            <>
              , at most <Money amount={reward.maxDiscount} />
            </>
          )}
        </>
      );
    case 'amountDiscount':
      return (
        <>
          <Money amount={reward.value} /> off
        </>
      );
    case 'freeShipping':
      return TYPES.freeShipping;
    case 'gift':
      return `A gift of ${reward.quantity} × ${reward.productId}`;
  }
}
