import type { Settings } from '@holdfast/contracts';
import type { Capability } from '@holdfast/runtime/rules';

export function imagesCapability(settings: Settings): Capability {
  return {};
}
