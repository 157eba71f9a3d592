import { z } from 'zod';
import { erasure } from '../api/erasure.ts';
import { pageOf, pageRequest } from '../api/paging.ts';
import { owner } from '../events/parts.ts';
import { identifier } from '../values.ts';

export const ERASURE_COMMANDS = {
  /** Waits a few seconds for all that can be erased at once. */
  ERASE_CUSTOMER: { service: 'commerce', input: z.object({ person: owner }), output: erasure },
} as const;

export const ERASURE_QUERIES = {
  GET_ERASURE: { service: 'commerce', input: z.object({ erasureId: identifier }), output: erasure },
  /** Newest first. */
  LIST_ERASURES: { service: 'commerce', input: pageRequest, output: pageOf(erasure) },
} as const;
