import type { Bill } from '@holdfast/contracts';
import type { ReactNode } from 'react';
import { count, Facts } from '../ui/index.ts';
import { formatAmount } from './amounts.ts';

/** How a cart's or an order's total comes about. A part that is 0 is left out. */
export function BillFacts({ bill }: { bill: Bill }): ReactNode {
  const shown = (amount: number): string => formatAmount(amount, bill.currency);
  const part = (label: string, amount: number, sign = ''): [string, ReactNode][] =>
    amount > 0 ? [[label, sign + shown(amount)]] : [];
  const isPartlyPaid = bill.amountDue < bill.grandTotal;
  const facts: [string, ReactNode][] = [
    ['Subtotal', shown(bill.subtotal)],
    ...part('Discounts', bill.discountTotal, '−'),
    ...part('Shipping', bill.shippingTotal),
    ...bill.extraCharges.flatMap(({ name, amount }) => part(name, amount)),
    ...part(bill.pricesIncludeVat ? 'VAT included' : 'VAT', bill.vatTotal),
    ['Total', <strong>{shown(bill.grandTotal)}</strong>],
    ...part(count(bill.pointsRedeemed, 'point'), bill.pointsValue, '−'),
    ...part('Store credit', bill.storeCreditUsed, '−'),
  ];
  if (isPartlyPaid) facts.push(['Left to pay', <strong>{shown(bill.amountDue)}</strong>]);
  return (
    <div>
      <Facts facts={facts} />
      {bill.appliedPromotions.map(({ name, couponCode, amount }, index) => (
        <p key={index} className="muted small">
          {name}
          {couponCode !== null && ` (${couponCode})`}
          {amount > 0 ? ` saves ${shown(amount)}.` : ' applies.'}
        </p>
      ))}
    </div>
  );
}
