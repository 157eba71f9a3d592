import { event, SELLERS, type Payload } from '@holdfast/contracts';
import type { Draft } from '@holdfast/runtime/rules';
import { close } from '../commitments/settle-submission.ts';
import { stock } from '../stock/stock.ts';

/** After the first count it takes only differences, since a listing may not know of a shipment yet. */
export function stockListing(draft: Draft, listing: Payload<'LISTING_CHANGED'>): void {
  const { listingId: productId, title: name } = listing;
  const before = draft.get(stock, productId);
  if (before && !before.listing) return;
  const quantityDelta = before ? listing.quantityDelta : listing.quantity;
  const onSale = listing.status === 'active' && listing.format !== 'classified';
  const isSame = before?.product.name === name && before.listing?.onSale === onSale;
  if (isSame && quantityDelta === 0) return;
  draft.record(event('LISTING_STOCKED', { productId, name, quantityDelta, onSale }));
}

/** One event lowers the count and the committed units, so what is available does not move. */
export function shipSale(draft: Draft, shipped: Payload<'ORDER_SHIPPED'>): void {
  const { orderId, warehouseId, items } = shipped;
  if (warehouseId !== SELLERS || !close(draft, shipped)) return;
  for (const { productId, batchId, quantity } of items) {
    const units = { productId, orderId, picks: [{ warehouseId, batchId, quantity }] };
    draft.record(event('STOCK_UNCOMMITTED', { ...units, departureId: null, reason: 'shipped' }));
  }
}
