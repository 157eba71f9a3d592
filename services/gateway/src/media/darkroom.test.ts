import { crc32 } from 'node:zlib';
import { imageVersion } from '@holdfast/contracts';
import { expect, test } from '@jest/globals';
import sharp from 'sharp';
import { Darkroom } from './darkroom.ts';

const ALL = imageVersion.options;
const FORMATS = ['jpeg', 'png', 'webp', 'gif'] as const;
const PLACE = { IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '41/1 0/1 0/1' } };

const develop = (bytes, wanted = ALL) => new Darkroom().develop(bytes, wanted);
const plain = (width, height, background = 'teal') =>
  sharp({ create: { width, height, channels: 3, background } });
const refusalOf = (bytes) => develop(bytes).catch((error) => error.problem);

function patterned(width, height) {
  const pixels = Buffer.alloc(width * height * 3).map((_, at) => (at * at) % 251);
  return sharp(pixels, { raw: { width, height, channels: 3 } });
}

async function animation(frames) {
  const stills = ['red', 'blue'].map((colour) => plain(8, 6, colour).png().toBuffer());
  const all = await Promise.all(Array.from({ length: frames }, (_, at) => stills[at % 2]));
  return sharp(all, { join: { animated: true } })
    .gif({ effort: 1 })
    .toBuffer();
}

test.each(FORMATS)('a %s is told by its content and kept in four sizes', async (format) => {
  const { facts, versions } = await develop(await plain(1700, 170).toFormat(format).toBuffer());
  const byteCount = versions.get('original').length;
  expect(facts).toEqual({ contentType: `image/${format}`, width: 1700, height: 170, byteCount });
  const headers = await Promise.all([...versions.values()].map((each) => sharp(each).metadata()));
  expect(headers.map((each) => `${each.format} ${each.width}x${each.height}`)).toEqual(
    ['1700x170', '120x90', '400x300', '1600x160'].map((size) => `${format} ${size}`),
  );
});

test.each(['jpeg', 'png', 'webp'])('a %s is turned upright and loses its place', async (format) => {
  const photo = plain(60, 20).withExif(PLACE).withMetadata({ orientation: 6 }).toFormat(format);
  const bytes = await photo.toBuffer();
  expect((await sharp(bytes).metadata()).exif).toBeDefined();
  const { facts, versions } = await develop(bytes);
  expect(facts).toMatchObject({ width: 20, height: 60 });
  expect(await sharp(versions.get('original')).metadata()).toMatchObject({ width: 20, height: 60 });
  for (const version of versions.values()) {
    const { exif, xmp, orientation } = await sharp(version).metadata();
    expect([exif, xmp, orientation]).toEqual([undefined, undefined, undefined]);
  }
});

test('the original of an animation keeps its frames', async () => {
  const { facts, versions } = await develop(await animation(3));
  expect(facts).toMatchObject({ width: 8, height: 6 });
  expect((await sharp(versions.get('original')).metadata()).pages).toBe(3);
});

test.each(['<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>', 'Hello'])(
  '%s is no image',
  async (text) => {
    expect((await refusalOf(Buffer.from(text))).code).toBe('UNSUPPORTED_MEDIA_TYPE');
  },
);

test.each(FORMATS)('half of a %s is refused', async (format) => {
  const whole = await patterned(120, 120).toFormat(format).toBuffer();
  expect((await refusalOf(whole.subarray(0, whole.length >> 1))).code).toBe('INVALID_REQUEST');
});

test('too many pixels are refused from the header', async () => {
  const png = await plain(8, 8).png().toBuffer();
  png.writeUInt32BE(30_000, 16);
  png.writeUInt32BE(30_000, 20);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
  expect(await refusalOf(png)).toEqual({
    code: 'PAYLOAD_TOO_LARGE',
    detail: expect.stringContaining('30000×30000'),
  });
});

test("every frame's pixels count", async () => {
  const gif = await animation(20);
  gif.writeUInt16LE(2000, 6);
  gif.writeUInt16LE(2000, 8);
  expect((await refusalOf(gif)).detail).toContain('20 frame(s) of 2000×2000');
});

test('two images are worked on, 64 wait, and the rest are told to come back', async () => {
  const [darkroom, png] = [new Darkroom(), await plain(2, 2).png().toBuffer()];
  const all = Array.from({ length: 70 }, () => darkroom.develop(png, ['original']));
  const refused = (await Promise.allSettled(all)).filter(({ status }) => status === 'rejected');
  expect(refused.map(({ reason }) => reason.problem.code)).toEqual(Array(4).fill('UNAVAILABLE'));
});
