import { z } from 'zod';
import { owner } from '../events/parts.ts';

/** Who asks the marketplace. Operators are moderators too. */
export const viewer = z.object({
  owner,
  isSignedIn: z.boolean(),
  isModerator: z.boolean(),
  isAdmin: z.boolean(),
});
export type Viewer = z.infer<typeof viewer>;
