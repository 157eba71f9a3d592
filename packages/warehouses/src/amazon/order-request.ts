import type { AmazonWarehouseSettings, ShippingAddress } from '@holdfast/contracts';
import type { OutboundOrder } from '../adapter.ts';
import { quote } from '../rows/cells.ts';

export const AMAZON_ORDER_LIMITS = { maxLines: 100, maxUnits: 250 };
const MAX_ID_LENGTH = 40;
const MAX_SKU_LENGTH = 50;

/** Why Amazon cannot take an order, if that is plain without asking. It quotes no address. */
export function obstacleTo(order: OutboundOrder): string | null {
  const { maxLines, maxUnits } = AMAZON_ORDER_LIMITS;
  const { submissionId, orderId, items } = order;
  const units = items.reduce((sum, { quantity }) => sum + quantity, 0);
  if (items.length > maxLines || units > maxUnits) {
    const size = `this one has ${items.length} and ${units}`;
    return `Amazon takes at most ${maxLines} lines and ${maxUnits} units in an order; ${size}.`;
  }
  const id = [submissionId, orderId].find(({ length }) => length > MAX_ID_LENGTH);
  if (id) return `Amazon takes ids of at most ${MAX_ID_LENGTH} characters, not ${quote(id)}.`;
  const sku = items.find((item) => item.sku.length > MAX_SKU_LENGTH)?.sku;
  if (sku) return `Amazon takes SKUs of at most ${MAX_SKU_LENGTH} characters, not ${quote(sku)}.`;
  return addressObstacle(order.shippingAddress ?? {});
}

function addressObstacle(address: ShippingAddress): string | null {
  const country = countryOf(address);
  const needed = ['name', 'line1', ...(country === 'JP' ? [] : ['city']), 'postalCode', 'country'];
  const missing = needed.filter((field) => !address[field]?.trim());
  if (missing.length > 0) return `Amazon needs the shipping address's ${missing.join(', ')}.`;
  if (/^[A-Z]{2}$/.test(country)) return null;
  return "Amazon needs the shipping address's country as a two-letter code, such as US or GB.";
}

export function orderRequest(order: OutboundOrder, settings: AmazonWarehouseSettings): object {
  return {
    marketplaceId: settings.marketplaceId,
    sellerFulfillmentOrderId: order.submissionId,
    displayableOrderId: order.orderId,
    displayableOrderDate: new Date(order.placedAtMs).toISOString(),
    displayableOrderComment: settings.packingSlipComment,
    shippingSpeedCategory: settings.shippingSpeed,
    fulfillmentAction: 'Ship',
    // What is there is sent and the rest is reported short, as at any other warehouse.
    fulfillmentPolicy: 'FillAllAvailable',
    destinationAddress: destinationOf(order.shippingAddress ?? {}),
    items: order.items.map(({ sku, quantity }, index) => ({
      sellerSku: sku,
      sellerFulfillmentOrderItemId: String(index + 1),
      quantity,
    })),
  };
}

function destinationOf(address: ShippingAddress): object {
  const { name, company, line1, line2, city, region, postalCode, phone } = address;
  const countryCode = countryOf(address);
  const [addressLine2, addressLine3] = [line2, company].filter((line) => line?.trim());
  // In Japan, Amazon wants no city field.
  const place =
    countryCode === 'JP'
      ? { addressLine1: [city, line1].filter(Boolean).join(' ') }
      : { addressLine1: line1, city };
  const rest = { addressLine2, addressLine3, stateOrRegion: region, postalCode, phone };
  return { name, ...place, ...rest, countryCode };
}

function countryOf({ country = '' }: ShippingAddress): string {
  return country.trim().toUpperCase();
}
