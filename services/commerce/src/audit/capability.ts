import type { Capability } from '@holdfast/runtime/rules';
import { audits, findCartIds, findPlaced } from './audits.ts';

export const auditing: Capability = {
  audits,
  queries: { AUDIT_CARTS: findCartIds, AUDIT_ORDERS: findPlaced },
};
