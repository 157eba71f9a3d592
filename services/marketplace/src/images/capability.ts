import type { Capability } from '@holdfast/runtime/rules';
import { galleries } from './images.ts';

export function imagesCapability(): Capability {
  return { tables: [galleries] };
}
