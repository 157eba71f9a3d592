import { ProblemError, type Problem, type Settings } from '@holdfast/contracts';
import type { Capability } from '@holdfast/runtime/rules';
import { shipSale } from './ship-sale.ts';
import { listSales, showSale } from './show-sales.ts';

type Requests = Required<Pick<Capability, 'commands' | 'queries'>>;

const NO_MARKETPLACE: Problem = {
  code: 'NOT_FOUND',
  detail: 'This shop has no sellers. Set marketplace.enabled to have them.',
};

const refuse = (): Promise<never> => Promise.reject(new ProblemError(NO_MARKETPLACE));

export function saleRequests({ enabled }: Settings['marketplace']): Requests {
  if (!enabled) {
    return {
      commands: { SHIP_SALE: { decide: () => ({ problem: NO_MARKETPLACE }), present: refuse } },
      queries: { GET_SALE: refuse, LIST_SALES: refuse },
    };
  }
  return {
    commands: { SHIP_SALE: { decide: shipSale, present: showSale } },
    queries: { GET_SALE: showSale, LIST_SALES: listSales },
  };
}
