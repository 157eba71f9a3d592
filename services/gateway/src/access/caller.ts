import { ProblemError, type Buyer } from '@holdfast/contracts';
import { z } from 'zod';
import { digest } from '../digest.ts';

export interface Caller {
  type: 'guest' | 'customer' | 'operator';
  /** Whose cart, orders and idempotency keys these are. */
  owner: string;
  /** The `sub` of the token, if there was one. */
  id: string | null;
  roles: string[];
  membershipLevel: string | null;
  /** Made for a guest who sent none. */
  newSessionId?: string;
}

/** `customer` lets operators in too. A `probe` has no caller, and is outside every limit. */
export type Access = 'probe' | 'anyone' | 'customer' | 'operator';

export const sessionId = z.guid('Expected a UUID');

/** The session id is a guest's only secret, so the services see nothing but its hash. */
export function guestOwner(session: string): string {
  return `guest:${digest(session.toLowerCase())}`;
}

export function buyerOf({ owner, membershipLevel }: Caller): Buyer {
  return membershipLevel === null ? { owner } : { owner, membershipLevel };
}

/** The owner whose orders the caller may see; null for everyone's. */
export function visibleOwner(caller: Caller): string | null {
  return caller.type === 'operator' ? null : caller.owner;
}

export function hasAccess(caller: Caller, access: Access): boolean {
  if (access !== 'customer' && access !== 'operator') return true;
  return caller.type === 'operator' || caller.type === access;
}

export function requireAccess(caller: Caller, access: Access): void {
  if (hasAccess(caller, access)) return;
  const needed =
    access === 'customer'
      ? "a customer's token or the operator key"
      : 'the operator key or a token with the role "admin"';
  throw new ProblemError({
    code: caller.type === 'guest' ? 'UNAUTHENTICATED' : 'FORBIDDEN',
    detail: `This route needs ${needed}, sent as "Authorization: Bearer ...".`,
  });
}
