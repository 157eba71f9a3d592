import { event } from '@holdfast/contracts';
import type { Capability } from '@holdfast/runtime/rules';
import { erasures } from './erasures.ts';

export const erasuresCapability: Capability = {
  tables: [erasures],
  reactions: {
    ERASURE_REQUESTED(draft, request, { timestamp: requestedAtMs }) {
      draft.record(event('MARKETPLACE_ERASURE_TAKEN_ON', { ...request, requestedAtMs }));
    },
  },
};
