import type { OutboundOrder } from '../adapter.ts';

const NEEDED = ['name', 'line1', 'city', 'country'] as const;
const MAX_LENGTHS = [
  ['name', 300],
  ['phone', 50],
] as const;

/** Why ShipBob would refuse this address, in the shop's names for its fields. Null if it would not. */
export function addressProblem({ shippingAddress: address }: OutboundOrder): string | null {
  const missing = NEEDED.filter((field) => !address?.[field]?.trim());
  if (missing.length > 0) {
    return `ShipBob needs these in the order's shippingAddress: ${missing.join(', ')}.`;
  }
  const tooLong = MAX_LENGTHS.find(([field, most]) => (address?.[field]?.length ?? 0) > most);
  if (!tooLong) return null;
  return `ShipBob takes at most ${tooLong[1]} characters in shippingAddress.${tooLong[0]}.`;
}

export function orderBody(order: OutboundOrder, shippingMethod: string): object {
  const given = (field: string): string | undefined =>
    order.shippingAddress?.[field]?.trim() || undefined;
  return {
    reference_id: order.submissionId,
    order_number: order.orderId,
    type: 'DTC',
    shipping_method: shippingMethod,
    purchase_date: new Date(order.placedAtMs).toISOString(),
    recipient: {
      name: given('name'),
      email: given('email'),
      phone_number: given('phone'),
      address: {
        company_name: given('company'),
        address1: given('line1'),
        address2: given('line2'),
        city: given('city'),
        state: given('region'),
        zip_code: given('postalCode'),
        country: given('country'),
      },
    },
    products: order.items.map(({ sku, name, quantity }) => ({ reference_id: sku, name, quantity })),
  };
}
