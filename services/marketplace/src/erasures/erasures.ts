import type { Payload } from '@holdfast/contracts';
import { defineTable } from '@holdfast/runtime/rules';

export type Erasure = Payload<'MARKETPLACE_ERASURE_TAKEN_ON'>;

/** The erasures that commerce waits to have confirmed. */
export const erasures = defineTable<Erasure>({
  name: 'erasures',
  key: ['erasureId'],
  opens: { MARKETPLACE_ERASURE_TAKEN_ON: (erasure) => erasure },
  evolve: { MARKETPLACE_ERASURE_CONFIRMED: () => undefined },
});
