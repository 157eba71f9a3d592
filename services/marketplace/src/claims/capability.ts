import type { Settings } from '@holdfast/contracts';
import type { Capability } from '@holdfast/runtime/rules';

export function claimsCapability(settings: Settings): Capability {
  return {};
}
