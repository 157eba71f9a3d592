import type { Bounds } from '@holdfast/contracts';
import type { ReactNode } from 'react';
import { textOf, timeText, type Entries, type Texts } from '../../forms/entries.ts';
import { CheckEntry, Entry } from '../../forms/entry.tsx';
import { amountText } from '../../money/amounts.ts';

/** When and how often a campaign or a coupon may be used. */
export function BoundsFields(): ReactNode {
  return (
    <>
      <div className="fields roomy">
        <Entry name="startsAt" label="Starts" kind="time" hint="At once, if empty." />
        <Entry name="endsAt" label="Ends" kind="time" hint="Never, if empty." />
      </div>
      <div className="fields roomy">
        <Entry name="usageLimitTotal" label="Uses in all" kind="number" placeholder="No limit" />
        <Entry
          name="usageLimitPerCustomer"
          label="Uses per customer"
          kind="number"
          placeholder="No limit"
        />
        <Entry name="usageLimitPerDay" label="Uses per day" kind="number" placeholder="No limit" />
        <Entry name="budget" label="Budget" kind="amount" placeholder="No limit" />
      </div>
      <CheckEntry name="active" label="Active" />
    </>
  );
}

export function boundsTexts(bounds: Bounds | undefined, currency: string): Texts {
  return {
    active: textOf(bounds?.active ?? true),
    startsAt: timeText(bounds?.startsAt),
    endsAt: timeText(bounds?.endsAt),
    usageLimitTotal: textOf(bounds?.usageLimitTotal),
    usageLimitPerCustomer: textOf(bounds?.usageLimitPerCustomer),
    usageLimitPerDay: textOf(bounds?.usageLimitPerDay),
    budget: amountText(bounds?.budget, currency),
  };
}

export function boundsOf(entries: Entries): Bounds {
  return {
    active: entries.flag('active'),
    startsAt: entries.time('startsAt'),
    endsAt: entries.time('endsAt'),
    usageLimitTotal: entries.whole('usageLimitTotal'),
    usageLimitPerCustomer: entries.whole('usageLimitPerCustomer'),
    usageLimitPerDay: entries.whole('usageLimitPerDay'),
    budget: entries.amount('budget'),
  };
}
