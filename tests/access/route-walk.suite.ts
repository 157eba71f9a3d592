import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { decodeJwt, SignJWT, UnsecuredJWT } from 'jose';
import { WebSocket } from 'ws';
import { ROUTES } from '../../services/gateway/src/routes/routes.ts';
import { outcome } from '../api/answers.ts';
import { Client, eventually } from '../support/index.ts';
import { furnishShop, realId, type Belongings } from './first-customer.ts';
import { PICTURE } from './market-stall.ts';
import { card, WALK } from './requests.ts';
import { fromNewAddress, shop } from './shared-shop.ts';
import { LET_IN, NAMED_ROUTES, UNKNOWN, verdictFor, type Standing } from './who-may.ts';

const CONSOLE = { 'x-holdfast-console': '1' };
const nameOf = ({ method, path }) => `${method} ${path}`;

let first: Belongings;

/** A route that needs more than it is given here answers 400, which is past the access check. */
async function visit(caller: Client, { method, path }) {
  const line = { productId: first.ids.productId, quantity: 1 };
  const { listings: listingId, itemId } = first.ids;
  const body = {
    'POST /v1/cart/items': line,
    'PUT /v1/cart/items/:productId': { quantity: 2 },
    'POST /v1/orders': { items: [line] },
    'POST /v1/orders/:id/payment': card(),
    'PATCH /v1/cart': { notes: 'Ring twice' },
    'POST /v1/cart/coupons': { code: first.ids.code },
    'POST /v1/cart/coupons/preview': { code: first.ids.code },
    'PUT /v1/cart/points': { points: 1 },
    'PUT /v1/cart/credit': { amount: 1 },
    'POST /v1/cart/merge': { sessionId: randomUUID() },
    'POST /v1/payments/:id/pay': card(),
    'PATCH /v1/listings/:id': { price: 800 },
    'POST /v1/listings/:id/review': { decision: 'deny' },
    'POST /v1/listings/:id/premium': { level: 'gold' },
    'POST /v1/listings/:id/images': PICTURE,
    'PATCH /v1/listings/:id/images/:imageId': { sortOrder: 7 },
    'POST /v1/offers/:id/counter': { amount: 6 },
    'PATCH /v1/watchlists/:id': { name: 'Mine' },
    'POST /v1/watchlists/:id/items': { listingId },
    'POST /v1/watchlists/:id/items/remove': { itemIds: [itemId] },
    'POST /v1/watchlists/:id/items/move': { itemIds: [itemId], toWatchlistId: 'default' },
  }[nameOf({ method, path })];
  let isReal = true;
  const url = path.replace(/:(\w+)/g, (_, name) => {
    const id = realId(first, path, name);
    isReal &&= id !== undefined;
    return encodeURIComponent(id ?? '1');
  });
  const answer = await caller.send(method, url, body, fromNewAddress());
  const refusals = isReal ? [401, 403, 404, 429] : [401, 403, 429];
  const isLetIn = answer.status < 500 && !refusals.includes(answer.status);
  // A refusal may quote the id that it was asked for.
  const told = JSON.stringify(answer.body);
  const leaks = first.secrets.filter((secret) => told.includes(secret) && !url.includes(secret));
  return { verdict: isLetIn ? LET_IN : outcome(answer), leaks };
}

/** Resolves to the first customer's secrets that any answer showed. */
async function expectWalk(caller: Client, standing: Standing) {
  const [verdicts, expected, leaked] = [{}, {}, []];
  for (const route of WALK) {
    const { verdict, leaks } = await visit(caller, route);
    verdicts[nameOf(route)] = verdict;
    expected[nameOf(route)] = verdictFor(standing, nameOf(route));
    leaked.push(...leaks);
  }
  expect(verdicts).toEqual(expected);
  return leaked;
}

const bearer = (token: string) => new Client(shop.url, { authorization: `Bearer ${token}` });
const admin = (claims = {}) => shop.token({ sub: 'eve', roles: ['admin'], ...claims });
const signIn = (secret: string) =>
  shop.stranger().post('/console/session', { secret }, { ...CONSOLE, ...fromNewAddress() });

async function consoleCookie() {
  return String((await signIn(shop.operatorKey)).headers['set-cookie']).split(';')[0];
}

async function listen(headers = {}, auth?: object) {
  const socket = new WebSocket(`${shop.url}/ws`, { headers: { ...headers, ...fromNewAddress() } });
  const heard: string[] = [];
  socket.on('message', (data) => heard.push(String(data)));
  const closed = new Promise((resolve) => socket.on('close', resolve));
  await once(socket, 'open');
  if (auth) socket.send(JSON.stringify(auth));
  return { socket, heard, closed };
}

const OUTSIDERS: [string, Standing, () => Client | Promise<Client>][] = [
  ['nobody', 'guest', () => shop.stranger()],
  ['a guest', 'guest', () => shop.guest()],
  ["a guest whose session is the customer's id", 'guest', () => shop.guest(first.ids.customerId)],
  ['another customer', 'customer', () => shop.customer()],
  ['a customer named "operator"', 'customer', () => shop.customer('operator')],
  [
    "another site's page, with the console's cookie",
    'guest',
    async () => new Client(shop.url, { cookie: await consoleCookie() }),
  ],
];

/** Each claims the role `admin`. */
const BAD_TOKENS: [string, () => string | Promise<string>][] = [
  ['has expired', () => admin({ exp: Math.floor(Date.now() / 1000) - 60 })],
  ['is unsigned', () => new UnsecuredJWT(decodeJwt(admin())).encode()],
  ['is for another audience', () => admin({ aud: 'another-shop' })],
  ['is from another issuer', () => admin({ iss: 'another-provider' })],
  [
    'is signed with another key',
    () =>
      new SignJWT(decodeJwt(admin()))
        .setProtectedHeader({ alg: 'ES256' })
        .sign(generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey),
  ],
];

describe('every route', () => {
  beforeAll(async () => {
    first = await furnishShop();
  });

  test('that is said to be open exists', () => {
    expect(ROUTES.map(nameOf)).toEqual(expect.arrayContaining(NAMED_ROUTES));
  });

  test.each(OUTSIDERS)("keeps a customer's things from %s", async (_, standing, caller) => {
    const paths = [
      'cart',
      'orders',
      'credit',
      'points',
      'bids',
      'offers',
      'favorites',
      'watchlists',
    ].map((list) => `/v1/${list}`);
    const belongings = () => Promise.all(paths.map((path) => first.customer.read(path)));
    const before = await belongings();
    expect(await expectWalk(await caller(), standing)).toEqual([]);
    expect(await belongings()).toEqual(before);
  });

  test.each(BAD_TOKENS)('refuses a token that %s, as do /console and /ws', async (_, write) => {
    const token = await write();
    const impostor = bearer(token);
    expect(await expectWalk(impostor, 'impostor')).toEqual([]);
    expect(outcome(await signIn(token))).toBe(UNKNOWN);
    expect(outcome(await impostor.post('/console/tickets', {}, fromNewAddress()))).toBe(UNKNOWN);
    await expect(listen(impostor.headers)).rejects.toThrow('401');
    expect(await (await listen({}, { type: 'auth', token })).closed).toBe(4401);
  });

  test('of the console signs in operators only', async () => {
    const ticket = async (caller: Client) => outcome(await caller.post('/console/tickets'));
    expect(await ticket(shop.guest())).toBe(UNKNOWN);
    expect(await ticket(first.customer)).toBe('403 FORBIDDEN');
    expect(await ticket(bearer(admin()))).toBe('201');
    expect(outcome(await signIn(shop.token({ sub: 'ann' })))).toBe('403 FORBIDDEN');
    expect((await shop.guest().get('/console/session', CONSOLE)).body).toEqual({ operator: null });
    expect(outcome(await shop.guest().get('/v1/admin/status', CONSOLE))).toBe(UNKNOWN);
  });

  test("of /ws tells nobody else of a customer's cart", async () => {
    const own = await listen(first.customer.headers);
    const others = [await listen({}, { type: 'auth' }), await listen(shop.operator.headers)];
    for (const [, , caller] of OUTSIDERS.slice(1, -1)) {
      others.push(await listen((await caller()).headers));
    }
    await eventually(() => [own, ...others].every(({ heard }) => heard.length > 0));
    const line = `/v1/cart/items/${first.ids.productId}`;
    const cart = (await first.customer.put(line, { quantity: 4 })).body;
    await eventually(() => own.heard.join().includes(cart.id));
    // What each hears of a later change comes after all that it would hear of this one.
    await shop.customer().add(first.ids.productId, 1);
    const later = `"available":${await shop.available(first.ids.productId)}`;
    await eventually(() => others.every(({ heard }) => heard.join().includes(later)));
    expect(others.flatMap(({ heard }) => heard).join()).not.toContain(cart.id);
    for (const { socket } of [own, ...others]) socket.close();
  });

  test.each([
    ['the key', async () => shop.operator],
    ["an administrator's token", async () => bearer(admin())],
    [
      'the console',
      async () => new Client(shop.url, { ...CONSOLE, cookie: await consoleCookie() }),
    ],
  ])('lets in an operator with %s', async (_, caller) => {
    first = await furnishShop();
    expect(await expectWalk(await caller(), 'operator')).toContain(first.ids.orderId);
  });
});
