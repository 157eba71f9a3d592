import { z } from 'zod';
import { text } from '../values.ts';
import { positiveDuration } from './duration.ts';

const hooks = z.strictObject({
  /** Written relative to the settings file, and absolute once that is read. */
  module: text(1000).min(1),
  /** For each call of a hook. */
  timeout: positiveDuration.refine((ms) => ms <= 30_000, 'Expected at most 30s').prefault('1s'),
});
export type HookSettings = z.output<typeof hooks>;

/** Keys at the top of the settings. */
export const hookSettings = { hooks: hooks.optional() };
