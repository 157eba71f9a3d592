import type { Problem, Settings } from '@holdfast/contracts';

const SIGN_IN: Problem = {
  code: 'UNAUTHENTICATED',
  detail: 'This shop has no guest carts. Send a customer\'s token as "Authorization: Bearer ...".',
};

/** A guest who has a cart from before may still read it, empty it and merge it. */
export function guestRefusal(owner: string, { carts }: Settings): Problem | null {
  return !carts.guests && owner.startsWith('guest:') ? SIGN_IN : null;
}
