import { SELLERS, type LoggedEvent, type Payload } from '@holdfast/contracts';
import type { World } from './world.ts';

/** Counts what sellers still have, and sees that each accepted offer or win has a unit of its own. */
export class ListedUnits {
  /** By listing: all that was listed, less what was shipped. */
  readonly left = new Map<string, number>();
  /** By submission. */
  readonly endedSales = new Map<string, 'shipped' | 'cancelled'>();
  /** Units that inventory has set aside, and of which no buyer has been told yet. */
  private readonly setAside: Payload<'CLAIM_HELD'>[] = [];
  private readonly agreed = new Map<string, Payload<'CLAIM_GRANTED'>>();
  private readonly claimsOfOrder = new Map<string, string[]>();

  constructor(private readonly world: World) {}

  onEvent({ type, payload }: LoggedEvent): void {
    switch (type) {
      case 'LISTING_CHANGED':
        return this.count(payload.listingId, payload.quantityDelta);
      case 'CLAIM_HELD':
        return void this.setAside.push(payload);
      case 'CLAIM_GRANTED':
        return void this.agreed.set(payload.claimId, payload);
      case 'CLAIM_ENDED':
        return this.world.note(`claim ${payload.reason}`);
      case 'OFFER_ACCEPTED':
        return this.promise(payload.listingId, payload.buyer, payload.amount);
      case 'AUCTION_WON':
        return this.promise(payload.listingId, payload.owner, payload.amount);
      case 'CHECKOUT_REQUESTED':
        return void this.claimsOfOrder.set(payload.orderId, payload.claims?.claimIds ?? []);
      case 'ORDER_PRICED':
        return this.checkPrices(payload);
      case 'ORDER_SHIPPED':
        return this.endSale(payload, 'shipped');
      case 'SUBMISSION_CANCELLED':
        return this.endSale(payload, 'cancelled');
    }
  }

  private count(listingId: string, change: number): void {
    if (change > 0 && this.left.has(listingId)) this.world.note('listing restocked');
    this.left.set(listingId, (this.left.get(listingId) ?? 0) + change);
  }

  private promise(listingId: string, buyer: string, amount: number): void {
    const broken = (how: string) =>
      this.world.broken('oneBuyer', `${buyer} was promised ${listingId} ${how}`);
    const index = this.setAside.findIndex((c) => c.listingId === listingId && c.owner === buyer);
    if (index < 0) return broken('with no unit held');
    const [{ claimId }] = this.setAside.splice(index, 1);
    if (this.agreed.get(claimId)?.price !== amount) broken(`for ${amount}, but not granted that`);
  }

  private checkPrices({ orderId, owner, quote }: Payload<'ORDER_PRICED'>): void {
    for (const claimId of this.claimsOfOrder.get(orderId) ?? []) {
      const claim = this.agreed.get(claimId);
      const line = quote.lines.find(({ productId }) => productId === claim.listingId);
      if (claim.owner === owner && line?.quantity === 1 && line.unitPrice === claim.price) continue;
      this.world.broken('oneBuyer', `Order ${orderId} is not on the terms of claim ${claimId}`);
    }
  }

  private endSale(sale: Payload<'ORDER_SHIPPED'>, end: 'shipped' | 'cancelled'): void {
    const { submissionId, warehouseId, items } = sale;
    if (warehouseId !== SELLERS) return;
    this.world.note(`sale ${end}`);
    const earlier = this.endedSales.get(submissionId);
    if (earlier) this.world.broken('listedStock', `Sale ${submissionId} is ${earlier} and ${end}`);
    this.endedSales.set(submissionId, end);
    if (end === 'shipped') for (const item of items) this.count(item.productId, -item.quantity);
  }
}
