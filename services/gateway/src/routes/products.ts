import {
  identifier,
  LIMITS,
  managedProduct,
  pageOf,
  product,
  productAvailability,
  productChanges,
  ProblemError,
  unknownProduct,
  type CatalogEntry,
  type Product,
  type ProductAvailability,
} from '@holdfast/contracts';
import { z } from 'zod';
import type { Services } from '../calls/services.ts';
import { idParam, oneOrMany, pageQuery } from './parameters.ts';
import { route } from './route.ts';

const availability = productAvailability.pick({ productId: true, available: true });

const oneOrMoreIds = oneOrMany(
  z.array(identifier, 'Expected one or more, as in ?productId=a&productId=b').max(LIMITS.lines),
);

const noQuantity = z
  .never("A quantity cannot be set here: it comes from the warehouse's counts and notices")
  .optional();

const changesButNoQuantity = productChanges.extend({
  quantity: noQuantity,
  available: noQuantity,
  orderable: noQuantity,
  stock: noQuantity,
});

export const productRoutes = [
  route({
    name: 'getAvailability',
    method: 'GET',
    path: '/v1/availability',
    summary: 'Read how many units are available, in the order asked; 0 for an unknown product',
    access: 'anyone',
    query: z.strictObject({ productId: oneOrMoreIds }),
    response: z.object({ data: z.array(availability) }),
    statuses: [200],
    handle: async ({ query, services }) => ({ data: await services.availability(query.productId) }),
  }),
  route({
    name: 'listProducts',
    method: 'GET',
    path: '/v1/products',
    summary: 'List the products with their availability',
    access: 'anyone',
    query: pageQuery,
    response: pageOf(product),
    statuses: [200],
    async handle({ query, services }) {
      const { data, nextCursor } = await services.call('LIST_PRODUCTS', query);
      const productIds = data.map(({ id }) => id);
      const stock = await services.call('GET_AVAILABILITY', { productIds });
      return { data: data.map((entry, index) => toProduct(entry, stock[index])), nextCursor };
    },
  }),
  route({
    name: 'getProduct',
    method: 'GET',
    path: '/v1/products/:id',
    summary: 'Read a product by its id, SKU or barcode',
    access: 'anyone',
    params: idParam,
    response: product,
    statuses: [200],
    problems: ['UNKNOWN_PRODUCT'],
    async handle({ params, services }) {
      const entry = await findProduct(services, params.id);
      const [stock] = await services.call('GET_AVAILABILITY', { productIds: [entry.id] });
      return toProduct(entry, stock);
    },
  }),
  route({
    name: 'changeProduct',
    method: 'PATCH',
    path: '/v1/admin/products/:id',
    summary: "Set a product's price, details, stake or limit; null clears one",
    access: 'operator',
    params: idParam,
    body: changesButNoQuantity,
    response: managedProduct,
    statuses: [200],
    problems: ['UNKNOWN_PRODUCT', 'BARCODE_TAKEN'],
    handle: ({ params, body, services }) =>
      services.call('CHANGE_PRODUCT', { productId: params.id, changes: body }),
  }),
];

export async function findProduct(services: Services, idOrSku: string): Promise<CatalogEntry> {
  const [entry] = await services.call('FIND_PRODUCTS', { productIds: [idOrSku] });
  if (!entry) throw new ProblemError(unknownProduct(idOrSku));
  return entry;
}

function toProduct(entry: CatalogEntry, stock: ProductAvailability | null | undefined): Product {
  const { available = 0, lowStock = false, batches = [] } = stock ?? {};
  return { ...entry, available, lowStock, batches };
}
