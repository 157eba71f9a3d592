import { expect, test } from '@jest/globals';
import { ConsolePasses } from '../access/console-passes.ts';
import { gatewayWith, OPERATOR_KEY } from '../gateway.fixture.ts';

const CONSOLE = { 'x-holdfast-console': '1' };
const OPERATOR = { authorization: `Bearer ${OPERATOR_KEY}` };

async function signIn(gateway, proof = { secret: OPERATOR_KEY }, headers = CONSOLE) {
  const answer = await gateway.send('POST', '/console/session', headers, proof);
  const setCookie = answer.headers.get('set-cookie');
  return { status: answer.status, setCookie, cookie: setCookie?.split(';')[0] };
}

test("any gateway of the shop takes the cookie, but only beside the console's header", async () => {
  const [first, second] = [await gatewayWith(), await gatewayWith()];
  const { setCookie, cookie } = await signIn(first);
  expect(setCookie).toMatch(/; HttpOnly; SameSite=Strict$/);
  expect(setCookie).not.toContain(OPERATOR_KEY);

  const me = async (headers) => (await second.send('GET', '/v1/me', headers)).body;
  expect(await me({ cookie: `other=1; ${cookie}`, ...CONSOLE })).toMatchObject({
    type: 'operator',
  });
  expect(await me({ cookie })).toMatchObject({ type: 'guest' });
  expect(await me({ cookie: `${cookie}x`, ...CONSOLE })).toMatchObject({ status: 401 });
  expect((await second.send('POST', '/v1/admin/sync', { cookie })).status).toBe(401);
  expect((await second.send('DELETE', '/console/session', { cookie })).status).toBe(403);
});

test('the cookie of a page that came over TLS is secure', async () => {
  const headers = { ...CONSOLE, origin: 'https://shop.example' };
  expect((await signIn(await gatewayWith(), undefined, headers)).setCookie).toContain('; Secure');
});

test('no origin is allowed to send cookies, even one that CORS lets in', async () => {
  const origin = 'https://shop.example';
  const gateway = await gatewayWith({ settings: { api: { corsOrigins: [origin] } } });
  const asking = { origin, 'access-control-request-method': 'POST' };
  const { headers } = await gateway.send('OPTIONS', '/v1/admin/sync', asking);
  expect(headers.get('access-control-allow-origin')).toBe(origin);
  expect(headers.get('access-control-allow-credentials')).toBeNull();
});

test('a ticket takes the key to make, and is good for nothing but signing in', async () => {
  const gateway = await gatewayWith();
  const { cookie } = await signIn(gateway);
  expect((await gateway.send('POST', '/console/tickets', { cookie, ...CONSOLE })).status).toBe(401);

  const { ticket } = (await gateway.send('POST', '/console/tickets', OPERATOR)).body;
  expect((await signIn(gateway, { ticket })).status).toBe(200);
  expect(await signIn(gateway, { secret: ticket })).toMatchObject({ status: 401, setCookie: null });
  const asCookie = { cookie: cookie.replace(/=.*/, `=${ticket}`), ...CONSOLE };
  expect((await gateway.send('GET', '/v1/me', asCookie)).status).toBe(401);
});

test.each([
  ['ticket', null, 600_000],
  ['session', null, 12 * 3_600_000],
  ['session', 5000, 5000],
])('a %s whose proof ends at %s lasts %i ms', async (kind, untilMs, lifeMs) => {
  const passes = await ConsolePasses.signedWith(OPERATOR_KEY);
  const holder = { id: 'ada', untilMs };
  const { text } = await passes.write(kind, holder, 0);
  expect(await passes.read(kind, text, lifeMs - 1)).toEqual(holder);
  expect(await passes.read(kind, text, lifeMs)).toBeNull();
  expect(await (await ConsolePasses.signedWith('another key')).read(kind, text, 0)).toBeNull();
});
