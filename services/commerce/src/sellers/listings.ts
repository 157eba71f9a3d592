import { event, SELLERS } from '@holdfast/contracts';
import type { Payload, PricedLine, Problem, WantedLine } from '@holdfast/contracts';
import type { Draft, View } from '@holdfast/runtime/rules';
import { products } from '../catalog/products.ts';
import type { BasketLine } from '../pricing/price-lines.ts';

/** Carts go on showing the last title and price that were public. */
export function catalogueListing(draft: Draft, facts: Payload<'LISTING_CHANGED'>): void {
  const { listingId: productId, owner: seller } = facts;
  const before = draft.get(products, productId);
  if (before && !before.listing) return;
  const [isActive, isFixed] = [facts.status === 'active', facts.format === 'fixed'];
  const { name, price } = before && !isActive ? before : { name: facts.title, price: facts.price };
  draft.record(event('LISTING_CATALOGUED', { productId, name, price, seller, isActive, isFixed }));
}

/** Why this buyer cannot have these lines at their list price. Letting go of one is always allowed. */
export function notForBuyer(
  view: View,
  buyer: string,
  lines: readonly WantedLine[],
): Problem | null {
  const wanted = lines.filter(({ quantity }) => quantity > 0);
  return ownListing(view, buyer, wanted) ?? notForSale(view, wanted);
}

export function ownListing(
  view: View,
  buyer: string,
  lines: readonly WantedLine[],
): Problem | null {
  const own = lines.find(
    ({ productId }) => view.get(products, productId)?.listing?.seller === buyer,
  );
  if (!own) return null;
  const { productId } = own;
  const detail = `The listing ${JSON.stringify(productId)} is your own, so you cannot buy it.`;
  return { code: 'OWN_LISTING', detail, productId };
}

function notForSale(view: View, lines: readonly WantedLine[]): Problem | null {
  for (const { productId } of lines) {
    const listing = view.get(products, productId)?.listing;
    if (!listing || (listing.isActive && listing.isFixed)) continue;
    const why = listing.isActive ? 'is not sold at a fixed price' : 'is not active';
    const detail = `The listing ${JSON.stringify(productId)} ${why}. Leave it out.`;
    return { code: 'NOT_FOR_SALE', detail, productId };
  }
  return null;
}

/** Once the marketplace is turned off, no seller would hear of an order. */
export function leftOverListing(lines: readonly BasketLine[]): Problem | null {
  const productId = lines.find(({ product }) => product.listing)?.product.productId;
  if (productId === undefined) return null;
  const detail = `The marketplace is closed. Leave out the listing ${JSON.stringify(productId)}.`;
  return { code: 'NOT_FOR_SALE', detail, productId };
}

export function listingsAmong(
  view: View,
  items: readonly PricedLine[],
): Pick<Payload<'ORDER_RELEASED'>, 'listings'> {
  const listings = items
    .filter(({ batches }) => batches.some(({ warehouseId }) => warehouseId === SELLERS))
    .flatMap(({ productId, unitPrice }) => {
      const seller = view.get(products, productId)?.listing?.seller;
      return seller === undefined ? [] : { productId, seller, unitPrice };
    });
  return listings.length > 0 ? { listings } : {};
}
