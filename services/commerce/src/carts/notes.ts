import { event, type Input, type OrderDetails, type Settings } from '@holdfast/contracts';
import { personalData, type Decision, type Draft, type View } from '@holdfast/runtime/rules';
import { carts, type Cart } from './carts.ts';
import { DONE } from './change-cart.ts';
import { guestRefusal } from './guests.ts';

type Notes = Pick<OrderDetails, 'notes' | 'metadata'>;

/** A cart without any costs no read. */
export function notesOf(view: View, cart: Cart | undefined): Notes {
  return (cart?.hasNotes ? view.get(personalData, cart.cartId)?.details : undefined) ?? {};
}

export function setNotes(
  draft: Draft,
  { owner, change }: Input<'SET_CART_NOTES'>,
  _ticket: string,
  settings: Settings,
): Decision<null> {
  const problem = guestRefusal(owner, settings);
  if (problem) return { problem };
  const cart = draft.get(carts, owner);
  if (cart?.request) return { waitFor: cart.request.ticket };
  const before = notesOf(draft, cart);
  const { notes = before.notes, metadata = before.metadata } = change;
  keepNotes(draft, owner, { notes: notes ?? undefined, metadata: metadata ?? undefined });
  return DONE;
}

/** The guest's stand where the customer has none. */
export function inheritNotes(draft: Draft, cart: Cart, guests: Cart): void {
  if (!guests.hasNotes) return;
  const [own, theirs] = [notesOf(draft, cart), notesOf(draft, guests)];
  const [notes, metadata] = [own.notes ?? theirs.notes, own.metadata ?? theirs.metadata];
  keepNotes(draft, cart.owner, { notes, metadata });
  draft.forgetPersonalData(guests.cartId);
}

/** For an erasure, and for a cart that is about to end. */
export function forgetNotes(draft: Draft, owner: string): void {
  const cart = draft.get(carts, owner);
  if (cart?.hasNotes) draft.forgetPersonalData(cart.cartId);
}

export function keepNotes(draft: Draft, owner: string, { notes, metadata = {} }: Notes): void {
  const cart = draft.get(carts, owner);
  const details = {
    ...(notes !== undefined && { notes }),
    ...(Object.keys(metadata).length > 0 && { metadata }),
  };
  const hasNotes = Object.keys(details).length > 0;
  if (!hasNotes && !cart?.hasNotes) return;
  if (!hasNotes) forgetNotes(draft, owner);
  const cartId = cart?.cartId ?? draft.newId();
  draft.record({
    ...event('CART_NOTES_SET', { cartId, owner, hasNotes }),
    ...(hasNotes && { personal: { id: cartId, owner, details } }),
  });
}
