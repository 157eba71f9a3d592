import { describe, expect, test } from '@jest/globals';
import { eventually } from '../support/index.ts';
import { activeListing, shop } from './shared-shop.ts';

const shippingAddress = { name: 'Ann Lee', line1: '1 Mill Lane', city: 'Leeds', country: 'GB' };

const reaches = (path, status) =>
  eventually(async () => expect((await shop.operator.read(path)).status).toBe(status));

/** Checks out and pays, and resolves to the order once its seller has it. */
async function bought(buyer) {
  const placed = await buyer.checkout({ shippingAddress });
  expect(placed).toMatchObject({ status: 201 });
  const path = `/v1/orders/${placed.body.id}`;
  await buyer.post(`${path}/payment`, { paymentMethodId: 'pm_card_visa', returnUrl: shop.url });
  await reaches(path, 'submitted');
  return placed.body;
}

describe('sales', () => {
  test('a listing is bought through the cart, shipped and sold', async () => {
    const [seller, buyer] = [shop.customer(), shop.customer()];
    const { id } = await activeListing(seller);
    expect((await buyer.add(id, 1)).status).toBe(201);
    expect((await shop.guest().add(id, 1)).body.code).toBe('INSUFFICIENT_STOCK');
    const order = await bought(buyer);
    const { data } = await seller.read('/v1/sales');
    const items = [{ productId: id, quantity: 1, unitPrice: 1000 }];
    expect(data).toMatchObject([
      { orderId: order.id, status: 'submitted', items, shippingAddress },
    ]);
    expect((await buyer.read('/v1/sales')).data).toEqual([]);
    expect((await buyer.get(`/v1/sales/${data[0].id}`)).status).toBe(404);
    expect((await buyer.post(`/v1/sales/${data[0].id}/ship`)).status).toBe(404);

    for (const name of [order.id, data[0].id]) {
      const shipped = await seller.post(`/v1/sales/${name}/ship`);
      expect(shipped).toMatchObject({ status: 200, body: { status: 'shipped' } });
    }
    await reaches(`/v1/listings/${id}`, 'sold');
    await reaches(`/v1/orders/${order.id}`, 'shipped');
    await eventually(async () =>
      expect(await shop.stock(id)).toMatchObject({ orderable: 0, committed: 0, available: 0 }),
    );
  });

  test('a sale that is cancelled gives its unit back', async () => {
    const [seller, buyer] = [shop.customer(), shop.customer()];
    const { id } = await activeListing(seller);
    await buyer.add(id, 1);
    const order = await bought(buyer);
    await buyer.post(`/v1/orders/${order.id}/cancel`);
    await reaches(`/v1/sales/${order.id}`, 'cancelled');
    await eventually(async () => (await shop.available(id)) === 1);
    expect((await seller.post(`/v1/sales/${order.id}/ship`)).body.code).toBe('NOT_SHIPPABLE');
  });

  test("a claim is bought at its own price, and another buyer's stays held", async () => {
    const [seller, buyer, other] = [shop.customer(), shop.customer(), shop.customer()];
    const { id } = await activeListing(seller, { quantity: 2, acceptOffers: true });
    for (const [sender, amount] of [
      [buyer, 700],
      [other, 800],
    ]) {
      const offer = await sender.post(`/v1/listings/${id}/offers`, { amount });
      expect((await seller.post(`/v1/offers/${offer.body.id}/accept`)).status).toBe(200);
      await eventually(async () =>
        expect((await sender.read('/v1/cart')).items).toMatchObject([{ unitPrice: amount }]),
      );
    }
    const order = await bought(buyer);
    expect((await seller.read(`/v1/sales/${order.id}`)).items).toMatchObject([{ unitPrice: 700 }]);
    expect((await buyer.read('/v1/cart')).items).toEqual([]);
    expect(await shop.stock(id)).toMatchObject({
      held: 1,
      committed: 1,
      available: 0,
      holds: { count: 1 },
    });
  });

  test("one's own listing and an auction are refused, and neither is among the shop's products", async () => {
    const seller = shop.customer();
    const { id } = await activeListing(seller);
    expect((await seller.add(id, 1)).body.code).toBe('OWN_LISTING');
    const endsAt = new Date(Date.now() + 3_600_000).toISOString();
    const terms = { format: 'auction', startingPrice: 100, bidIncrement: 10, endsAt };
    const auction = await activeListing(seller, terms);
    await eventually(() => shop.operator.read(`/v1/products/${auction.id}`));
    expect((await shop.customer().add(auction.id, 1)).body.code).toBe('NOT_FOR_SALE');
    const listed = (await seller.read('/v1/products')).data.map((product) => product.id);
    expect(listed.filter((each) => [id, auction.id].includes(each))).toEqual([]);
  });
});
