import type { LoggedEvent } from '@holdfast/contracts';
import { snapshots } from '../snapshots/snapshots.ts';
import { warehouses } from '../warehouses/warehouses.ts';

/** The subject of the terms and snapshots that all products share. No product's id is empty. */
export const ALL_WAREHOUSES = '';

const SHARED_TYPES = new Set([...warehouses.types, ...snapshots.types]);

/** A product's own events and the shared ones explain its stock at any moment. */
export function subjectOf({ type, payload }: LoggedEvent): string | null {
  if (SHARED_TYPES.has(type)) return ALL_WAREHOUSES;
  return 'productId' in payload ? payload.productId : null;
}
