// The baseline for reads and refusals: Express with no middleware, answering from memory.
import { randomUUID } from 'node:crypto';
import express from 'express';
import { serveBaseline } from './baseline-process.ts';
import { CATALOG, openingStock } from './catalog.ts';

const stock = openingStock();
const availableOf = (productId: string) => stock.get(productId)?.available ?? 0;

const alternativesTo = new Map(
  CATALOG.filter(({ id }) => availableOf(id) === 0).map((soldOut) => [
    soldOut.id,
    CATALOG.filter(({ id, category }) => category === soldOut.category && availableOf(id) > 0)
      .slice(0, 3)
      .map(({ id, sku, name, category }) => ({
        productId: id,
        sku,
        name,
        category,
        available: availableOf(id),
        kind: 'bestSeller',
        discountPercentage: null,
      })),
  ]),
);

const app = express().disable('etag').disable('x-powered-by');

app.get('/v1/availability', (request, response) => {
  const productIds = [request.query.productId].flat() as string[];
  const data = productIds.map((productId) => ({ productId, available: availableOf(productId) }));
  response.json({ data });
});

app.post('/v1/cart/items', express.json(), (request, response) => {
  const { productId, quantity } = request.body;
  const available = availableOf(productId);
  if (quantity <= available) throw new Error('This server only refuses.');
  response.status(409).json({
    type: 'about:blank',
    title: 'Conflict',
    status: 409,
    code: 'INSUFFICIENT_STOCK',
    detail: `There is not enough stock for ${quantity} of "${productId}": ${available} available.`,
    productId,
    requested: quantity,
    available,
    alternatives: alternativesTo.get(productId) ?? [],
    correlationId: randomUUID(),
  });
});

serveBaseline(app);
