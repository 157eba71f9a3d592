import type { Buyer, HookCart, Input } from '@holdfast/contracts';
import type { PreparedRule } from '@holdfast/runtime/rules';
import { carts } from '../carts/carts.ts';
import { mergeCarts } from '../carts/change-cart.ts';
import { keepNotes, notesOf } from '../carts/notes.ts';
import { hookBuyer, hookCart } from './contexts.ts';
import type { Consultation } from './premises.io.ts';

type Metadata = HookCart['metadata'];

/** For any command that would open a cart. Metadata that the command itself sets stands. */
export async function opening(
  { hooks, premises }: Consultation,
  buyer: Buyer,
  consultRest: () => Promise<PreparedRule>,
): Promise<PreparedRule> {
  const hasCart = await premises.read((view) => view.get(carts, buyer.owner) !== undefined);
  if (hasCart) return consultRest();
  const { metadata } = await hooks.run('beforeCreateCart', { buyer: hookBuyer(buyer) });
  const rule = await consultRest();
  return metadata ? withMetadata(rule, buyer.owner, (own) => own ?? metadata) : rule;
}

export async function merging(
  { hooks, premises, settings }: Consultation,
  input: Input<'MERGE_CARTS'>,
): Promise<PreparedRule> {
  const { owner, guest } = input;
  const context = await premises.read((view) => ({
    buyer: hookBuyer(input),
    cart: hookCart(view, owner),
    guestCart: hookCart(view, guest),
  }));
  const { metadata } = await hooks.run('beforeMergeCarts', context);
  const rule: PreparedRule = (draft, ticket) => mergeCarts(draft, input, ticket, settings);
  return metadata ? withMetadata(rule, owner, () => metadata) : rule;
}

function withMetadata(
  rule: PreparedRule,
  owner: string,
  metadataAfter: (own: Metadata | undefined) => Metadata,
): PreparedRule {
  return (draft, ticket) => {
    const decision = rule(draft, ticket);
    const cart = draft.get(carts, owner);
    if (cart && ('result' in decision || 'deferred' in decision)) {
      const { notes, metadata } = notesOf(draft, cart);
      keepNotes(draft, owner, { notes, metadata: metadataAfter(metadata) });
    }
    return decision;
  };
}
