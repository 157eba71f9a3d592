import { expect } from '@jest/globals';
import { eventually, type Client, type Shop } from '../support/index.ts';

export const CARD = { paymentMethodId: 'pm_card_visa', returnUrl: 'https://shop.invalid/thanks' };

export async function must(answer: ReturnType<Client['get']>, status?: number) {
  const { status: got, body } = await answer;
  if (status ? got !== status : got >= 300) throw new Error(`${got}: ${JSON.stringify(body)}`);
  return body;
}

export const until = (shop: Shop, path: string, fields: Record<string, unknown>) =>
  eventually(async () => expect(await shop.operator.read(path)).toMatchObject(fields));

export function pay(buyer: Client, orderId: string, paymentMethodId = CARD.paymentMethodId) {
  return must(buyer.post(`/v1/orders/${orderId}/payment`, { ...CARD, paymentMethodId }));
}
