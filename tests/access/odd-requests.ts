import fc from 'fast-check';
import { realId, type Belongings } from './first-customer.ts';
import { PICTURE } from './market-stall.ts';
import { misfit, oddCatalog, oddFile, oddText, seldom, toJson } from './odd-values.ts';
import { valuesOf, type Sources } from './schema-values.ts';
import { FILE_WAREHOUSE, receiverUrl } from './shared-shop.ts';

export interface OddRequest {
  method: string;
  url: string;
  body: string | Buffer | undefined;
  headers: Record<string, string>;
}

const HEADERS = [
  ...['authorization', 'x-session-id', 'idempotency-key', 'x-correlation-id', 'traceparent'],
  ...['x-holdfast-position', 'x-holdfast-console', 'cookie', 'origin', 'x-forwarded-for'],
  ...['content-type', 'content-encoding', 'accept', 'range', 'if-match', 'if-none-match'],
  ...['webhook-id', 'webhook-timestamp', 'webhook-signature', '__proto__', 'constructor'],
];

const asText = (value: unknown) => (typeof value === 'string' ? value : toJson(value));

/** A lone surrogate has no UTF-8, so it goes as the bytes that a careless client would send. */
const inUrl = (value: unknown) =>
  asText(value)
    .slice(0, 3_000)
    .split(/\p{Surrogate}/u)
    .map(encodeURIComponent)
    .join('%ED%A0%80');

const inHeader = (value: unknown) =>
  Buffer.from(asText(value).slice(0, 3_000))
    .toString('latin1')
    .replace(/[^ -~\x80-\xff]/g, '?');

export const oddHeaders = fc.oneof(
  { arbitrary: fc.constant({}), weight: 4 },
  fc.record({ 'idempotency-key': oddText.map(inHeader), 'x-correlation-id': oddText.map(inUrl) }),
  fc
    .tuple(fc.constantFrom(...HEADERS), fc.constantFrom('', 'Bearer ', 'v1,', 'bytes='), misfit)
    .map(([name, start, value]) => ({ [name]: start + inHeader(value) })),
);

const oddPicture = fc.oneof(
  oddFile,
  fc.nat(PICTURE.length).map((length) => PICTURE.subarray(0, length)),
);

/** Requests for one route, made from the schemas that /openapi.json gives for it. */
export function oddRequests(document, route, first: Belongings): fc.Arbitrary<OddRequest> {
  const { method, path } = route;
  const operation = document.paths[path.replace(/:(\w+)/g, '{$1}')][method.toLowerCase()];
  const sources = sourcesOf(document, first);
  // A shopper needs a code that exists, and an operator one that does not.
  if (path.startsWith('/v1/cart/')) sources.known.code = [first.ids.code];
  const parameters = (operation.parameters ?? []).map(sources.follow);

  const segments = path.split('/').map((segment) => {
    if (!segment.startsWith(':')) return fc.constant(segment);
    const { name, schema } = parameters.find((each) => `:${each.name}` === segment);
    const odd = valuesOf(schema, name, sources).map(inUrl);
    const real = realId(first, path, name);
    const usual = real === undefined || name === 'service' ? odd : fc.constant(inUrl(real));
    return seldom(3, usual, odd).filter((text) => !/^\.{0,2}$/.test(text));
  });
  const queried = parameters.filter((each) => each.in === 'query');
  const query = queried.map(({ name, schema, required }) => {
    const pairs = valuesOf(schema, name, sources).map((value) =>
      [value].flat().map((each) => `${name}=${inUrl(each)}`),
    );
    if (required || name === 'warehouseId') return pairs;
    return seldom(Math.max(2, route.takesFile ? 25 : queried.length >> 1), fc.constant([]), pairs);
  });
  const stray = seldom(
    25,
    fc.constant([]),
    oddText.map((name) => [`${inUrl(name)}=1`]),
  );

  return fc.record({
    method: fc.constant(method),
    url: fc.tuple(fc.tuple(...segments), fc.tuple(...query, stray)).map(([parts, pairs]) => {
      const search = pairs.flat().join('&').slice(0, 40_000);
      return parts.join('/') + (search && `?${search}`);
    }),
    body: bodies(route, operation, sources),
    headers: oddHeaders,
  });
}

function bodies({ method, path, takesFile }, operation, sources: Sources) {
  if (method === 'GET') return fc.constant(undefined);
  if (takesFile && path.endsWith('/images')) return seldom(2, fc.constant(PICTURE), oddPicture);
  if (takesFile) return path.includes('/catalog/') ? seldom(3, oddCatalog, oddFile) : oddFile;
  const schema = operation.requestBody?.content['application/json'].schema ?? { type: 'object' };
  const json = valuesOf(schema, '', sources).map(toJson);
  return seldom(
    30,
    json,
    json.map((text) => text.slice(0, -1)),
  );
}

function sourcesOf(document, { ids }: Belongings): Sources {
  const follow = (part) =>
    part.$ref
      ? follow(
          part.$ref
            .split('/')
            .slice(1)
            .reduce((at, key) => at[key], document),
        )
      : part;
  const known = {
    productId: [ids.productId, ids.productId, 'filed'],
    productIds: [ids.productId],
    orderId: [ids.orderId],
    campaignId: [ids.campaigns],
    holdfastPaymentId: [ids.payments],
    paymentMethodId: ['pm_card_visa', 'pm_card_chargeDeclined', 'pm_unknown'],
    coupons: [ids.code],
    warehouseId: [FILE_WAREHOUSE, FILE_WAREHOUSE, 'main'],
    listingId: [ids.listings],
    categoryId: [ids.categories],
    locationId: [ids.locations],
    itemIds: [ids.itemId],
    toWatchlistId: ['default'],
    slug: [ids.slug, 'tandems', 'unicycles'],
    currency: ['USD'],
    quantity: [1, 2],
    type: ['ORDER_PLACED'],
    types: ['ORDER_PLACED'],
    asOf: ['now'],
    occurredAt: [Date.now()],
  };
  return { follow, known, receiverUrl };
}
