import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createLogger } from '@holdfast/runtime';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { SignJWT, UnsecuredJWT, type JWTPayload } from 'jose';
import { createTokenVerifier } from './tokens.ts';

const logger = createLogger('gateway').child({}, { level: 'silent' });
const newKeys = () => generateKeyPairSync('ec', { namedCurve: 'P-256' });
const { publicKey, privateKey } = newKeys();
const pem = publicKey.export({ type: 'spki', format: 'pem' }).toString();
const good = { sub: 'ann', iss: 'shop', aud: 'holdfast' };
const unauthenticated = { problem: { code: 'UNAUTHENTICATED' } };

const sign = (claims: JWTPayload, key = privateKey, kid = 'one') =>
  new SignJWT(claims).setProtectedHeader({ alg: 'ES256', kid }).sign(key);

describe('with a fixed key', () => {
  const auth = { issuer: 'shop', audience: 'holdfast' };

  test('a good token gives its claims', async () => {
    const verify = await createTokenVerifier(auth, pem, logger);
    const token = await sign({ ...good, roles: 'admin', membershipLevel: 'gold' });
    expect(await verify(token)).toEqual({ sub: 'ann', roles: ['admin'], membershipLevel: 'gold' });
  });

  test.each<[string, () => Promise<string> | string]>([
    ['has expired', () => sign({ ...good, exp: 1 })],
    ['has another issuer', () => sign({ ...good, iss: 'other' })],
    ['has another audience', () => sign({ ...good, aud: 'other' })],
    ['has no sub', () => sign({ ...good, sub: undefined })],
    ['has a sub that cannot be stored', () => sign({ ...good, sub: 'a\0' })],
    ['is signed by another key', () => sign(good, newKeys().privateKey)],
    ['is not signed', () => new UnsecuredJWT(good).encode()],
    [
      'uses the public key as a secret',
      () => new SignJWT(good).setProtectedHeader({ alg: 'HS256' }).sign(Buffer.from(pem)),
    ],
  ])('a token that %s is refused', async (_, token) => {
    const verify = await createTokenVerifier(auth, pem, logger);
    await expect(verify(await token())).rejects.toMatchObject(unauthenticated);
  });

  test('a key file replaces the local key', async () => {
    const folder = await mkdtemp(join(tmpdir(), 'holdfast-key-'));
    const publicKeyFile = join(folder, 'key.pem');
    const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 });
    await writeFile(publicKeyFile, rsa.publicKey.export({ type: 'spki', format: 'pem' }));
    const verify = await createTokenVerifier({ publicKeyFile }, pem, logger);
    await rm(folder, { recursive: true });
    const token = await new SignJWT(good).setProtectedHeader({ alg: 'RS256' }).sign(rsa.privateKey);
    expect(await verify(token)).toMatchObject({ sub: 'ann' });
    await expect(verify(await sign(good))).rejects.toMatchObject(unauthenticated);
  });
});

describe("with an identity provider's keys", () => {
  const keys = [{ ...publicKey.export({ format: 'jwk' }), kid: 'one' }];
  const provider = createServer(({ url }, response) => {
    response.writeHead(url === '/keys' ? 200 : 500, { connection: 'close' });
    response.end(JSON.stringify({ keys }));
  });
  const verifierAt = (path: string) => {
    const jwksUrl = `http://127.0.0.1:${(provider.address() as AddressInfo).port}${path}`;
    return createTokenVerifier({ jwksUrl }, undefined, logger);
  };
  beforeAll(() => once(provider.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => once(provider.close(), 'close'));

  test('only a listed key is accepted', async () => {
    const verify = await verifierAt('/keys');
    expect(await verify(await sign(good))).toMatchObject({ sub: 'ann' });
    const unlisted = await sign(good, newKeys().privateKey, 'two');
    await expect(verify(unlisted)).rejects.toMatchObject(unauthenticated);
  });

  test('an outage is not taken for a bad token', async () => {
    const verify = await verifierAt('/broken');
    await expect(verify(await sign(good))).rejects.toMatchObject({
      problem: { code: 'UNAVAILABLE' },
    });
  });
});
