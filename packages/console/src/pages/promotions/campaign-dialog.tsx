import type { CampaignView } from '@holdfast/contracts';
import type { ReactNode } from 'react';
import { path } from '../../api/api.ts';
import { textOf, type Entries, type Texts } from '../../forms/entries.ts';
import { EntryDialog } from '../../forms/entry-dialog.tsx';
import { CheckEntry, Entry } from '../../forms/entry.tsx';
import { amountText } from '../../money/amounts.ts';
import { BoundsFields, boundsOf, boundsTexts } from './bounds.tsx';
import { RewardFields, rewardOf, rewardTexts } from './reward.tsx';

const LISTS = [
  ['productIds', 'Product ids'],
  ['categories', 'Categories'],
  ['brands', 'Brands'],
  ['vendors', 'Vendors'],
  ['membershipLevels', 'Membership levels'],
] as const;

interface CampaignDialogProps {
  /** Left out for a new one. */
  campaign?: CampaignView;
  onClose: () => void;
}

export function CampaignDialog({ campaign, onClose }: CampaignDialogProps): ReactNode {
  return (
    <EntryDialog
      title={campaign ? `Edit ${campaign.name}` : 'New campaign'}
      route={campaign ? path`/v1/admin/campaigns/${campaign.id}` : '/v1/admin/campaigns'}
      isNew={!campaign}
      textsOf={(currency) => textsOf(campaign, currency)}
      bodyOf={bodyOf}
      blame={{ CODE_TAKEN: 'code' }}
      onClose={onClose}
    >
      <div className="fields roomy">
        <Entry name="name" label="Name" required />
        {!campaign && <Entry name="code" label="Code" required />}
      </div>
      <Entry name="description" label="Description" />
      <RewardFields />
      {!campaign && <CheckEntry name="requiresCoupon" label="Only with a coupon" />}
      <details>
        <summary>Which carts it applies to</summary>
        <div className="fields roomy">
          <Entry name="rules.minTotal" label="Lowest subtotal" kind="amount" placeholder="Any" />
          <Entry name="rules.maxTotal" label="Highest subtotal" kind="amount" placeholder="Any" />
          {LISTS.map(([rule, label]) => (
            <Entry
              key={rule}
              name={`rules.${rule}`}
              label={label}
              kind="lines"
              placeholder="Any, or one to a line"
            />
          ))}
        </div>
      </details>
      <details>
        <summary>Beside other campaigns</summary>
        <div className="stack">
          <Entry name="priority" label="Priority" hint="The highest is applied first." />
          <CheckEntry name="stackable" label="Combines with other campaigns" />
        </div>
      </details>
      <BoundsFields />
    </EntryDialog>
  );
}

function textsOf(campaign: CampaignView | undefined, currency: string): Texts {
  const rules = campaign?.rules ?? {};
  return {
    name: textOf(campaign?.name),
    code: textOf(campaign?.code),
    description: textOf(campaign?.description),
    requiresCoupon: textOf(campaign?.requiresCoupon),
    priority: textOf(campaign?.priority ?? 0),
    stackable: textOf(campaign?.stackable),
    'rules.minTotal': amountText(rules.minTotal, currency),
    'rules.maxTotal': amountText(rules.maxTotal, currency),
    ...Object.fromEntries(LISTS.map(([rule]) => [`rules.${rule}`, rules[rule]?.join('\n') ?? ''])),
    ...rewardTexts(campaign?.reward, currency),
    ...boundsTexts(campaign, currency),
  };
}

function bodyOf(entries: Entries): object {
  return {
    name: entries.text('name'),
    code: entries.text('code'),
    description: entries.text('description'),
    reward: rewardOf(entries),
    requiresCoupon: entries.flag('requiresCoupon'),
    rules: {
      minTotal: entries.amount('rules.minTotal') ?? undefined,
      maxTotal: entries.amount('rules.maxTotal') ?? undefined,
      ...Object.fromEntries(LISTS.map(([rule]) => [rule, entries.lines(`rules.${rule}`)])),
    },
    priority: entries.whole('priority') ?? 0,
    stackable: entries.flag('stackable'),
    ...boundsOf(entries),
  };
}
