import type { Settings } from '@holdfast/contracts';
import type { Capability } from '@holdfast/runtime/rules';

export function pricing({ currency }: Settings): Capability {
  return { queries: { GET_CURRENCY: () => Promise.resolve({ currency }) } };
}
