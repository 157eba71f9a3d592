import { event, type HeldLine, type Payload, type Settings } from '@holdfast/contracts';
import type { Draft } from '@holdfast/runtime/rules';
import { currentShelves, loadTogether } from '../stock/current-shelves.ts';
import { pickLine } from '../stock/picking.ts';
import { summed, without } from '../stock/picks.ts';
import { endHold, liveHold } from './end-hold.ts';
import { byProduct, type Hold } from './holds.ts';

type HoldTerms = Settings['holds'];
type Request = Omit<Payload<'HOLD_REQUESTED'>, 'lines'>;

/** Grants the whole request or none of it. */
export function holdStock(
  draft: Draft,
  request: Payload<'HOLD_REQUESTED'>,
  terms: HoldTerms,
): void {
  const { cartId, owner, ticket } = request;
  const hold = liveHold(draft, cartId);
  const held = byProduct(hold?.lines ?? []);
  const lines: HeldLine[] = [];
  loadTogether(draft, request.lines);
  for (const wanted of request.lines) {
    const shelves = currentShelves(draft, wanted.productId);
    const picked = pickLine(shelves, wanted, held.get(wanted.productId)?.picks);
    if ('refusal' in picked) {
      return draft.record(event('HOLD_REFUSED', { cartId, owner, ticket, ...picked }));
    }
    lines.push({ ...wanted, ...picked });
  }
  grant(draft, request, hold, lines, terms);
}

/** Both sides are in one commit, so there is no moment when the units are free. */
export function mergeHolds(
  draft: Draft,
  request: Payload<'MERGE_REQUESTED'>,
  terms: HoldTerms,
): void {
  const hold = liveHold(draft, request.cartId);
  const guests = liveHold(draft, request.from.cartId);
  if (guests) endHold(draft, guests, 'merged');
  const held = byProduct(hold?.lines ?? []);
  const lines = (guests?.lines ?? []).map((line) => joined(held.get(line.productId), line));
  grant(draft, request, hold, lines, terms);
}

function joined(own: HeldLine | undefined, added: HeldLine): HeldLine {
  if (!own) return added;
  const batches = new Map<string, number>();
  for (const { batchId, quantity } of [...(own.named ?? []), ...(added.named ?? [])]) {
    batches.set(batchId, (batches.get(batchId) ?? 0) + quantity);
  }
  const named = [...batches].map(([batchId, quantity]) => ({ batchId, quantity }));
  return {
    productId: own.productId,
    quantity: own.quantity + added.quantity,
    ...(named.length > 0 && { named }),
    picks: summed([...own.picks, ...added.picks]),
  };
}

function grant(
  draft: Draft,
  { cartId, owner, ticket }: Request,
  hold: Hold | undefined,
  lines: HeldLine[],
  { ttl, maxAge }: HoldTerms,
): void {
  const held = byProduct(hold?.lines ?? []);
  for (const { productId, picks } of lines) {
    const before = held.get(productId)?.picks ?? [];
    const [added, removed] = [without(picks, before), without(before, picks)];
    if (added.length > 0) draft.record(event('STOCK_HELD', { productId, cartId, picks: added }));
    if (removed.length === 0) continue;
    draft.record(event('STOCK_RELEASED', { productId, cartId, picks: removed, reason: 'removed' }));
  }
  const heldSinceMs = hold?.heldSinceMs ?? draft.nowMs;
  const expiresAtMs =
    hold && lines.length === 0
      ? hold.expiresAtMs
      : Math.min(draft.nowMs + ttl, heldSinceMs + maxAge);
  draft.record(event('HOLD_GRANTED', { cartId, owner, ticket, lines, heldSinceMs, expiresAtMs }));
}
