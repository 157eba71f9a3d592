import { randomUUID } from 'node:crypto';
import { afterAll, describe, expect, test } from '@jest/globals';
import { Client as McpClient } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import sharp from 'sharp';
import { activeListing, shop } from './shared-shop.ts';

const photo = (background = 'teal') =>
  sharp({ create: { width: 64, height: 48, channels: 3, background } })
    .withExif({ IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '41/1 0/1 0/1' } })
    .jpeg()
    .toBuffer();

async function download(path) {
  const response = await fetch(shop.url + path);
  const bytes = Buffer.from(await response.arrayBuffer());
  return { status: response.status, headers: Object.fromEntries(response.headers), bytes };
}

async function postForm(client, path, files, fields = {}, headers = {}) {
  const form = new FormData();
  for (const [name, bytes] of Object.entries(files)) form.append('file', new Blob([bytes]), name);
  for (const [name, value] of Object.entries(fields)) form.append(name, value);
  const encoded = new Response(form);
  const type = { 'content-type': encoded.headers.get('content-type') };
  return client.post(path, Buffer.from(await encoded.arrayBuffer()), { ...type, ...headers });
}

describe('media: images', () => {
  test('an image is served to anyone in each size, until it or its listing is deleted', async () => {
    const seller = shop.customer();
    const { id } = await activeListing(seller, { format: 'classified' });
    const path = `/v1/listings/${id}/images`;
    const { status, body: first } = await seller.post(path, await photo());
    expect([status, first.contentType, first.isCover]).toEqual([201, 'image/jpeg', true]);
    const { headers, bytes } = await download(first.thumbnailUrl);
    expect(await sharp(bytes).metadata()).toMatchObject({ width: 120, height: 90 });
    expect(headers).toMatchObject({
      'content-type': 'image/jpeg',
      'cache-control': 'public, max-age=2592000, immutable',
      'cross-origin-resource-policy': 'cross-origin',
    });

    const second = (await postForm(seller, path, { 'b.txt': await photo() }, { sortOrder: '5' }))
      .body;
    await seller.send('PATCH', `${path}/${first.id}`, { sortOrder: 9, isCover: true });
    expect((await shop.guest().read(path)).data).toMatchObject([
      { id: second.id, sortOrder: 5, isCover: true },
      { id: first.id, sortOrder: 9, isCover: false },
    ]);

    expect((await seller.delete(`${path}/${first.id}`)).status).toBe(200);
    expect((await download(first.url)).status).toBe(404);
    expect((await download(second.url)).status).toBe(200);
    await seller.delete(`/v1/listings/${id}`);
    expect((await download(second.url)).status).toBe(404);
  });

  test('only the owner or a moderator changes images, or lists them before review', async () => {
    const [seller, other] = [shop.customer(), shop.customer()];
    const moderator = shop.customer(randomUUID(), { roles: ['moderator'] });
    const { body: listing } = await seller.post('/v1/listings', {
      title: 'A lamp',
      format: 'classified',
    });
    const path = `/v1/listings/${listing.id}/images`;
    const { body: image } = await moderator.post(path, await photo());
    const refusals = await Promise.all([
      other.post(path, 'The right is checked before the content.'),
      other.get(path),
      other.send('PATCH', `${path}/${image.id}`, { sortOrder: 1 }),
      other.delete(`${path}/${image.id}`),
      shop.guest().post(path, await photo()),
    ]);
    expect(refusals.map(({ status }) => status)).toEqual([404, 404, 404, 404, 401]);
    expect((await seller.read(path)).data).toEqual([image]);
  });

  test('what is no image, too large or one too many is refused', async () => {
    const seller = shop.customer();
    const { id } = await activeListing(seller, { format: 'classified' });
    const [path, bytes] = [`/v1/listings/${id}/images`, await photo()];
    const refusals = await Promise.all([
      seller.post(path, '<svg/>', { 'content-type': 'image/png' }),
      seller.post(path, bytes.subarray(0, 100)),
      seller.post(path, Buffer.alloc(10 * 1024 * 1024 + 1)),
      seller.post(path, 'no form', { 'content-type': 'multipart/form-data; boundary=x' }),
      postForm(seller, path, { a: bytes, b: bytes }),
    ]);
    expect(refusals.map(({ status }) => status)).toEqual([415, 400, 413, 400, 400]);
    const rush = await Promise.all(Array.from({ length: 12 }, () => seller.post(path, bytes)));
    expect(rush.map(({ status }) => status).sort()).toEqual([...Array(10).fill(201), 409, 409]);
  });
});

describe('media: files', () => {
  test('a file is public, cannot run as a page, and is gone once its owner deletes it', async () => {
    const [owner, name] = [shop.customer(), '../"çay"\r\n<b>.html'];
    const path = `/v1/files?name=${encodeURIComponent(name)}`;
    const { body: file } = await owner.post(path, '<h1>Tea</h1>', { 'content-type': 'text/html' });
    expect(file).toMatchObject({ name, scope: 'user', byteCount: 12 });
    const { headers, bytes } = await download(file.url);
    expect(String(bytes)).toBe('<h1>Tea</h1>');
    expect(headers).toMatchObject({
      'content-type': 'application/octet-stream',
      'content-disposition': `attachment; filename*=UTF-8''${encodeURIComponent(name)}`,
      'content-security-policy': expect.stringContaining('sandbox'),
      'x-content-type-options': 'nosniff',
    });
    expect((await owner.read('/v1/files')).data).toEqual([file]);
    expect((await shop.customer().read('/v1/files')).data).toEqual([]);
    expect((await shop.customer().delete(`/v1/files/${file.id}`)).status).toBe(404);
    expect((await owner.delete(`/v1/files/${file.id}`)).status).toBe(200);
    expect((await download(file.url)).status).toBe(404);
  });

  test('an avatar loses its location, and is kept once when it is sent again', async () => {
    const [owner, key] = [shop.customer(), { 'idempotency-key': 'avatar' }];
    const send = async (colour) =>
      postForm(owner, '/v1/files', { 'me.jpg': await photo(colour) }, {}, key);
    const { body: file } = await send('teal');
    expect(file).toMatchObject({ name: 'me.jpg', contentType: 'image/jpeg' });
    expect((await send('teal')).body).toEqual(file);
    expect((await send('red')).status).toBe(422);
    expect((await sharp((await download(file.url)).bytes).metadata()).exif).toBeUndefined();
  });

  test("only admins keep the shop's files", async () => {
    const path = '/v1/files?scope=shop';
    expect((await shop.customer().post(path, 'Terms')).status).toBe(403);
    const { body: file } = await shop.operator.post(path, 'Terms');
    expect((await shop.operator.read(path)).data).toContainEqual({ ...file, scope: 'shop' });
  });
});

describe('media: MCP', () => {
  const clients = [];
  afterAll(() => Promise.all(clients.map((client) => client.close())));

  async function toolsOf(headers = {}) {
    const client = new McpClient({ name: 'test', version: '1' });
    clients.push(client);
    const url = new URL('/mcp', shop.url);
    await client.connect(new StreamableHTTPClientTransport(url, { requestInit: { headers } }));
    const call = async (name, given = {}) => {
      const { isError, content } = await client.callTool({ name, arguments: given });
      return { isError, ...JSON.parse(content[0].text) };
    };
    return { call, names: (await client.listTools()).tools.map(({ name }) => name) };
  }

  test("a guest buys with no set-up, and nobody else finds the guest's order", async () => {
    const guest = await toolsOf();
    await guest.call('addToCart', { productId: 'gsc-1', quantity: 2 });
    const order = await guest.call('checkOut', { idempotencyKey: 'once' });
    expect(order).toMatchObject({ isError: false, items: [{ productId: 'gsc-1', quantity: 2 }] });
    expect((await guest.call('checkOut', { idempotencyKey: 'once' })).id).toBe(order.id);
    expect((await guest.call('listOrders', { limit: 5 })).data).toMatchObject([{ id: order.id }]);
    const other = await toolsOf(shop.customer().headers);
    expect(await other.call('getOrder', { id: order.id })).toMatchObject({
      isError: true,
      code: 'NOT_FOUND',
    });
  });

  test("a customer neither sees nor can use an operator's tool", async () => {
    const [customer, operator] = [
      await toolsOf(shop.customer().headers),
      await toolsOf(shop.operator.headers),
    ];
    const gift = { owner: `customer:${randomUUID()}`, amount: 500, reason: 'A gift' };
    const reserved = ['adjustStoreCredit', 'reviewListing'];
    expect(reserved.filter((name) => customer.names.includes(name))).toEqual([]);
    expect(operator.names).toEqual(expect.arrayContaining(reserved));
    expect(await customer.call('adjustStoreCredit', gift)).toMatchObject({
      isError: true,
      code: 'FORBIDDEN',
    });
    expect(await operator.call('adjustStoreCredit', gift)).toMatchObject({
      isError: false,
      amount: 500,
    });
  });
});
