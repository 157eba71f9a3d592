import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useLive } from '../api/live.ts';
import { formatAmount } from './amounts.ts';

/** Every credit account names the shop's currency. */
export function useCurrency(): UseQueryResult<{ currency: string }> {
  return useLive('/v1/credit', { query: { limit: 1 }, everyMs: false });
}

/** `amount` is in the minor unit of the shop's currency. */
export function Money({ amount }: { amount: number | null }): ReactNode {
  const currency = useCurrency().data?.currency;
  return amount === null || currency === undefined ? '–' : formatAmount(amount, currency);
}
