import type { CampaignView, CouponView } from '@holdfast/contracts';
import type { ReactNode } from 'react';
import { path } from '../../api/api.ts';
import { textOf } from '../../forms/entries.ts';
import { EntryDialog } from '../../forms/entry-dialog.tsx';
import { Entry } from '../../forms/entry.tsx';
import { amountText } from '../../money/amounts.ts';
import { BoundsFields, boundsOf, boundsTexts } from './bounds.tsx';

interface CouponDialogProps {
  /** Left out for a new one. */
  coupon?: CouponView;
  /** Those that a new coupon may unlock. */
  campaigns: CampaignView[];
  onClose: () => void;
}

export function CouponDialog({ coupon, campaigns, onClose }: CouponDialogProps): ReactNode {
  const options = campaigns.map(({ id, name, code }) => [id, `${name} (${code})`] as const);
  return (
    <EntryDialog
      title={coupon ? `Edit ${coupon.code}` : 'New coupon'}
      route={coupon ? path`/v1/admin/coupons/${coupon.id}` : '/v1/admin/coupons'}
      isNew={!coupon}
      textsOf={(currency) => ({
        code: textOf(coupon?.code),
        campaignId: textOf(coupon?.campaignId ?? campaigns[0]?.id),
        minTotal: amountText(coupon?.minTotal, currency),
        ...boundsTexts(coupon, currency),
      })}
      bodyOf={(entries) => ({
        code: entries.text('code'),
        campaignId: entries.text('campaignId'),
        minTotal: entries.amount('minTotal'),
        ...boundsOf(entries),
      })}
      blame={coupon ? {} : { CODE_TAKEN: 'code', NOT_FOUND: 'campaignId' }}
      onClose={onClose}
    >
      {!coupon && (
        <>
          <Entry name="code" label="Code" hint="What a buyer types, in either case." required />
          <Entry
            name="campaignId"
            label="Campaign"
            hint="Its rules and limits hold too."
            options={options}
            required
          />
        </>
      )}
      <Entry name="minTotal" label="Lowest subtotal" kind="amount" placeholder="Any" />
      <BoundsFields />
    </EntryDialog>
  );
}
