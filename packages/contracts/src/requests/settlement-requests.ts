import { z } from 'zod';
import { cart } from '../api/cart.ts';
import { amountToSpend, ledgerAdjustment, ledgerLine } from '../api/credit.ts';
import { loyaltyPoints } from '../api/loyalty.ts';
import { order } from '../api/order.ts';
import { pageRequest } from '../api/paging.ts';
import { buyer } from '../api/quote.ts';
import { owner } from '../events/parts.ts';
import { identifier } from '../values.ts';

const choice = {
  service: 'commerce',
  input: buyer.extend({ amount: amountToSpend }),
  output: cart,
} as const;

const adjustment = {
  service: 'commerce',
  input: z.object({ owner, ...ledgerAdjustment.shape }),
  output: ledgerLine,
} as const;

export const SETTLEMENT_COMMANDS = {
  CHOOSE_POINTS: choice,
  CHOOSE_STORE_CREDIT: choice,
  ADJUST_POINTS: adjustment,
  ADJUST_STORE_CREDIT: adjustment,
  SETTLE_REFUND: {
    service: 'commerce',
    input: z.object({ orderId: identifier, refundId: identifier }),
    output: order,
  },
} as const;

export const SETTLEMENT_QUERIES = {
  GET_POINTS: {
    service: 'commerce',
    input: z.object({ owner, ...pageRequest.shape }),
    output: loyaltyPoints,
  },
} as const;
