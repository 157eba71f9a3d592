import { beforeAll } from '@jest/globals';
import { startShop, type Shop } from '../support/index.ts';

export let shop: Shop;

beforeAll(async () => {
  shop = await startShop({
    settings: {
      payments: { enabled: true },
      pricing: { defaultVatRate: 0.2 },
      loyalty: { enabled: true },
    },
  });
});

/** With one of the simulator's payment methods. */
export function pay(buyer, orderId: string, paymentMethodId = 'pm_card_visa') {
  const returnUrl = `${shop.url}/thanks`;
  return buyer.post(`/v1/orders/${orderId}/payment`, { paymentMethodId, returnUrl });
}
