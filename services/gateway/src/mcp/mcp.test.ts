import { expect, test } from '@jest/globals';
import { gatewayWith, OPERATOR_KEY } from '../gateway.fixture.ts';

const ACCEPT = { accept: 'application/json, text/event-stream' };
const OPERATOR = { authorization: `Bearer ${OPERATOR_KEY}` };
const LIST = { jsonrpc: '2.0', id: 1, method: 'tools/list' };

const post = (gateway, message, headers = {}) =>
  gateway.send('POST', '/mcp', { ...ACCEPT, ...headers }, message);
const call = (name, given = {}) => ({
  ...LIST,
  method: 'tools/call',
  params: { name, arguments: given },
});
const toolsOf = async (gateway, headers) => (await post(gateway, LIST, headers)).body.result.tools;
const namesOf = async (gateway, headers) =>
  (await toolsOf(gateway, headers)).map(({ name }) => name);

test('only the tools that the caller may use and whose services run are listed', async () => {
  const plain = await gatewayWith();
  const market = await gatewayWith({ settings: { marketplace: { enabled: true } } });
  const some = ['addToCart', 'adjustStoreCredit', 'listListingImages', 'addFile', 'downloadFile'];
  const among = (names) => some.filter((name) => names.includes(name));
  expect(among(await namesOf(plain))).toEqual(['addToCart']);
  expect(among(await namesOf(plain, OPERATOR))).toEqual(['addToCart', 'adjustStoreCredit']);
  expect(among(await namesOf(market))).toEqual(['addToCart', 'listListingImages']);
});

test('a tool says what it takes and whether it destroys, and refers to nothing outside', async () => {
  const settings = { marketplace: { enabled: true } };
  const tools = await toolsOf(await gatewayWith({ settings }), OPERATOR);
  const named = Object.fromEntries(tools.map((tool) => [tool.name, tool]));
  expect(['getCart', 'addToCart', 'cancelOrder'].map((name) => named[name].annotations)).toEqual([
    { readOnlyHint: true, destructiveHint: false },
    { readOnlyHint: false, destructiveHint: false },
    { readOnlyHint: false, destructiveHint: true },
  ]);
  expect(Object.keys(named.addToCart.inputSchema.properties)).toEqual(
    expect.arrayContaining(['productId', 'quantity', 'items', 'idempotencyKey']),
  );
  expect(named.moveListingImage.inputSchema.required).toEqual(['sortOrder', 'id', 'imageId']);
  expect(
    tools.filter((tool) => JSON.stringify(tool).includes('"$ref"')).map(({ name }) => name),
  ).toEqual([]);
});

test('bad arguments are a tool error, and reach no service', async () => {
  const gateway = await gatewayWith();
  const { body } = await post(gateway, call('addToCart', { productId: 'tea', quantity: 0 }));
  expect(body.result).toMatchObject({
    isError: true,
    structuredContent: { code: 'INVALID_REQUEST', errors: [{ field: 'quantity' }] },
  });
  expect(gateway.received).toEqual([]);
});

test('a page may call tools only from an origin that the shop names', async () => {
  const gateway = await gatewayWith({
    settings: { api: { corsOrigins: ['https://shop.example'] } },
  });
  const statusFrom = async (origin) => (await post(gateway, LIST, { origin })).status;
  expect(await statusFrom('https://shop.example')).toBe(200);
  expect(await statusFrom('https://other.example')).toBe(403);
});

test('calls share the rate limit of HTTP, and cannot come in a batch', async () => {
  const gateway = await gatewayWith({
    settings: { api: { rateLimit: { maxRequests: 3, per: '1h' } } },
  });
  expect((await post(gateway, [call('getCart'), call('getCart')])).status).toBe(400);
  expect((await gateway.send('GET', '/v1/me')).status).toBe(200);
  expect((await post(gateway, call('getCart'))).status).toBe(200);
  expect((await post(gateway, call('getCart'))).status).toBe(429);
});

test('wrong credentials are refused, and no stream is offered', async () => {
  const gateway = await gatewayWith();
  expect((await post(gateway, LIST, { authorization: 'Bearer wrong' })).status).toBe(401);
  expect((await gateway.send('GET', '/mcp', ACCEPT)).status).toBe(405);
});
