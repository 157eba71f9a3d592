import { defineLedger } from '../tender/ledger.ts';

export const pointsLedger = defineLedger({
  name: 'points',
  type: 'LOYALTY_POINTS_CHANGED',
  shortOf: (wanted, balance) => ({
    code: 'INSUFFICIENT_POINTS',
    detail: `That takes ${wanted} points, but the balance is ${balance}. Choose fewer.`,
    available: Math.max(0, balance),
  }),
});
