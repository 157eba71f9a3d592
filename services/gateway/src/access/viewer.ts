import type { Viewer } from '@holdfast/contracts';
import type { Caller } from './caller.ts';

export function viewerOf({ owner, type, roles }: Caller): Viewer {
  const isAdmin = type === 'operator';
  const isModerator = isAdmin || roles.includes('moderator');
  return { owner, isSignedIn: type !== 'guest', isModerator, isAdmin };
}
