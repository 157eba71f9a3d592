import { createHash, createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer, text } from 'node:stream/consumers';
import { ProblemError } from '@holdfast/contracts';
import { createLogger } from '@holdfast/runtime';
import { afterAll, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { MediaLibrary } from './media-library.ts';
import { S3Store } from './s3-store.ts';

const KEYS = { region: 'eu-west-3', accessKeyId: 'shop', secretAccessKey: 'secret-of-this-test' };
const objects = new Map<string, Buffer>();
const sha256 = (data) => createHash('sha256').update(data).digest('hex');

/** Signature Version 4, worked out apart from the library that signs. */
function isSigned({ method, url, headers }, body) {
  const names = /SignedHeaders=([^,]+)/.exec(headers.authorization)[1];
  const lines = names.split(';').map((name) => `${name}:${headers[name]}\n`);
  const request = [method, url, '', lines.join(''), names, sha256(body)].join('\n');
  const scope = [headers['x-amz-date'].slice(0, 8), KEYS.region, 's3', 'aws4_request'];
  const signed = ['AWS4-HMAC-SHA256', headers['x-amz-date'], scope.join('/'), sha256(request)];
  const signature = [...scope, signed.join('\n')]
    .reduce(
      (key, part) => createHmac('sha256', key).update(part).digest(),
      `AWS4${KEYS.secretAccessKey}`,
    )
    .toString('hex');
  const credential = `Credential=${KEYS.accessKeyId}/${scope.join('/')}`;
  return (
    headers.authorization ===
    `AWS4-HMAC-SHA256 ${credential}, SignedHeaders=${names}, Signature=${signature}`
  );
}

const bucket = createServer(async (request, response) => {
  const body = await buffer(request);
  if (!isSigned(request, body)) response.statusCode = 403;
  else if (request.method === 'PUT') objects.set(request.url, body);
  else if (request.method === 'DELETE') objects.delete(request.url);
  else if (!objects.has(request.url)) response.statusCode = 404;
  response.end(request.method === 'GET' ? objects.get(request.url) : undefined);
});

beforeAll(() => once(bucket.listen(0, '127.0.0.1'), 'listening'));
beforeEach(() => objects.clear());
afterAll(() => void bucket.close().closeAllConnections());

const storeWith = (keys = {}) =>
  new S3Store({ ...KEYS, ...keys, bucketUrl: `http://127.0.0.1:${bucket.address().port}/shop/` });

function add(record) {
  const library = new MediaLibrary(storeWith(), createLogger('gateway'));
  return library.addFile({ bytes: Buffer.from('Terms'), type: 'text/plain', fields: {} }, record);
}

test('bytes are put, read and removed with signed requests', async () => {
  const store = storeWith();
  await store.put('files/a', Buffer.from('Terms'));
  expect([...objects.keys()]).toEqual(['/shop/files/a']);
  const { stream, byteCount } = await store.open('files/a');
  expect([await text(stream), byteCount]).toEqual(['Terms', 5]);
  await store.remove('files/a');
  expect(await store.open('files/a')).toBeNull();
});

test('a wrong secret makes the store unavailable', async () => {
  const put = storeWith({ secretAccessKey: 'wrong' }).put('files/a', Buffer.from('Terms'));
  await expect(put).rejects.toMatchObject({
    problem: { code: 'UNAVAILABLE', detail: expect.stringContaining('answered 403') },
  });
});

test.each([
  ['LIMIT_REACHED', 0],
  ['UNAVAILABLE', 1],
])('when recording ends in %s, %i objects stay', async (code, count) => {
  const added = add(() => Promise.reject(new ProblemError({ code, detail: 'No.' })));
  await expect(added).rejects.toMatchObject({ problem: { code } });
  expect(objects.size).toBe(count);
});

test("a repeat keeps only the first upload's bytes", async () => {
  const first = await add(async (id) => ({ id }));
  await add(async () => first);
  expect([...objects.keys()]).toEqual([expect.stringContaining(first.id)]);
});
