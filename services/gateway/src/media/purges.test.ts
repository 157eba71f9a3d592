import { randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { createLogger } from '@holdfast/runtime';
import { afterAll, expect, test } from '@jest/globals';
import { MediaLibrary, storeOf } from './media-library.ts';
import { purge } from './purges.ts';
import { storeFailure } from './store.ts';

const dataDir = await mkdtemp(join(tmpdir(), 'holdfast-media-'));
const logger = createLogger('gateway').child({}, { level: 'silent' });
afterAll(() => rm(dataDir, { recursive: true }));

/** The ids that marketplace is told are gone. */
async function purged(media, mediaId) {
  const confirmed = [];
  const call = async (type, input) =>
    type === 'LIST_DISCARDED_MEDIA'
      ? [{ kind: 'files', mediaId }]
      : confirmed.push(...input.mediaIds);
  await purge({ call }, media);
  return confirmed;
}

test("an erased file's bytes leave the disk, and no other's do", async () => {
  const media = new MediaLibrary(storeOf({}, dataDir), logger);
  const upload = { bytes: Buffer.from('Mine'), type: 'text/plain', fields: {} };
  const add = async () => (await media.addFile(upload, async (id) => ({ id }))).id;
  const [erased, kept] = [await add(), await add()];
  expect(await purged(media, erased)).toEqual([erased]);
  await expect(media.open('files', erased, 'original')).rejects.toThrow('has no bytes');
  expect(await text((await media.open('files', kept, 'original')).stream)).toBe('Mine');
});

test('what the store fails to remove is not confirmed', async () => {
  const media = new MediaLibrary({ remove: () => Promise.reject(storeFailure('away')) }, logger);
  expect(await purged(media, randomUUID())).toEqual([]);
});
