import type { AppliedPromotion, Buyer, CartView, LiveMessage } from '@holdfast/contracts';

export interface Hearer {
  wants(productId: string): boolean;
  /** It has asked for this product by its id, and not just for all. */
  names(productId: string): boolean;
  sendJson(json: string): void;
}

interface Seat {
  buyer: Buyer;
  /** Those of the last cart that it was sent. */
  promotions: ReadonlySet<string>;
}

/** The clients that have said who they are. */
export class Audience {
  private readonly owners = new Map<Hearer, string>();
  private readonly byOwner = new Map<string, Map<Hearer, Seat>>();

  add(hearer: Hearer, buyer: Buyer): void {
    this.remove(hearer);
    this.owners.set(hearer, buyer.owner);
    const seats = this.byOwner.get(buyer.owner) ?? new Map<Hearer, Seat>();
    this.byOwner.set(buyer.owner, seats.set(hearer, { buyer, promotions: new Set() }));
  }

  remove(hearer: Hearer): void {
    const owner = this.owners.get(hearer);
    if (owner === undefined) return;
    this.owners.delete(hearer);
    const others = this.byOwner.get(owner);
    others?.delete(hearer);
    if (others?.size === 0) this.byOwner.delete(owner);
  }

  includes(owner: string): boolean {
    return this.byOwner.has(owner);
  }

  /** With the membership of the token that came last. */
  buyerOf(owner: string): Buyer {
    return [...(this.byOwner.get(owner)?.values() ?? [])].at(-1)?.buyer ?? { owner };
  }

  tell(owner: string, message: LiveMessage): void {
    const seats = this.byOwner.get(owner);
    if (!seats) return;
    const json = JSON.stringify(message);
    for (const [hearer, seat] of seats) {
      hearer.sendJson(json);
      if (message.type === 'cart.updated') tellNewPromotions(hearer, seat, message.cart);
    }
  }

  tellAll(message: LiveMessage): void {
    const json = JSON.stringify(message);
    for (const hearer of this.owners.keys()) hearer.sendJson(json);
  }

  tellWatchers(listingId: string, message: LiveMessage): void {
    const json = JSON.stringify(message);
    for (const hearer of this.owners.keys()) if (hearer.names(listingId)) hearer.sendJson(json);
  }

  tellAvailability(productId: string, available: number): void {
    const message: LiveMessage = { type: 'availability.changed', productId, available };
    const json = JSON.stringify(message);
    for (const hearer of this.owners.keys()) if (hearer.wants(productId)) hearer.sendJson(json);
  }
}

/** A promotion applies by a reckoning and not by an event, so only the carts show it. */
function tellNewPromotions(hearer: Hearer, seat: Seat, cart: CartView): void {
  const { id: cartId, appliedPromotions } = cart;
  const keyOf = ({ source, campaignId, name }: AppliedPromotion): string =>
    JSON.stringify([cartId, source, campaignId ?? name]);
  for (const promotion of appliedPromotions) {
    if (cartId === null || seat.promotions.has(keyOf(promotion))) continue;
    const message: LiveMessage = { type: 'promotion.applied', cartId, promotion };
    hearer.sendJson(JSON.stringify(message));
  }
  seat.promotions = new Set(appliedPromotions.map(keyOf));
}
