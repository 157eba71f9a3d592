import { z } from 'zod';
import { pageOf, pageRequest } from '../api/paging.ts';
import { sale, saleStatus } from '../api/sale.ts';
import { owner } from '../events/parts.ts';
import { identifier } from '../values.ts';

/** Null for an operator, who may see every seller's. */
const seller = owner.nullable();

/** `id` is the sale's or its order's. */
const ofSale = z.object({ seller, id: identifier });

export const SALE_COMMANDS = {
  SHIP_SALE: { service: 'order-submission', input: ofSale, output: sale },
} as const;

export const SALE_QUERIES = {
  GET_SALE: { service: 'order-submission', input: ofSale, output: sale },
  /** Newest first. */
  LIST_SALES: {
    service: 'order-submission',
    input: pageRequest.extend({ seller, status: saleStatus.optional() }),
    output: pageOf(sale),
  },
} as const;
