import { MEDIA_LIMITS } from '@holdfast/contracts';
import {
  admin,
  customer,
  Marketplace,
  moderator,
  refused,
  typesOf,
} from '../marketplace.fixture.ts';
import { forgetFiles } from './change-files.ts';
import { discards } from './discards.ts';
import { publicFiles } from './files.ts';

const ann = customer('ann');

function add(shop, fileId, fields = {}) {
  const file = { fileId, name: null, contentType: 'text/plain', byteCount: 1 };
  return shop.command('ADD_PUBLIC_FILE', { viewer: ann, scope: 'user', ...file, ...fields });
}

const remove = (shop, fileId, viewer) => shop.command('DELETE_PUBLIC_FILE', { fileId, viewer });

test('a user keeps a limited number of files, whatever others keep', () => {
  const shop = new Marketplace();
  for (let count = 0; count < MEDIA_LIMITS.ofUser.files; count++) add(shop, `file-${count}`);
  expect(add(shop, 'more')).toEqual(refused('LIMIT_REACHED'));
  expect(add(shop, 'bobs', { viewer: customer('bob') }).decision).toEqual({ result: 'bobs' });
});

test('a user keeps a limited number of bytes, and deleting makes room', () => {
  const shop = new Marketplace();
  add(shop, 'large', { byteCount: MEDIA_LIMITS.ofUser.bytes });
  expect(add(shop, 'small')).toEqual(refused('LIMIT_REACHED'));
  remove(shop, 'large', ann);
  expect(add(shop, 'small').decision).toEqual({ result: 'small' });
});

test("a moderator deletes a user's file, and only an admin the shop's", () => {
  const shop = new Marketplace();
  add(shop, 'avatar');
  add(shop, 'logo', { viewer: admin, scope: 'shop' });
  expect(remove(shop, 'logo', moderator)).toEqual(refused('NOT_FOUND'));
  remove(shop, 'avatar', moderator);
  remove(shop, 'logo', admin);
  expect(shop.all(publicFiles)).toEqual([]);
});

test("a file's name is personal, and in no payload", () => {
  const [{ payload, personal }] = add(new Marketplace(), 'cv', { name: 'Ann Lee.pdf' }).events;
  expect(JSON.stringify(payload)).not.toContain('Lee');
  expect(personal).toEqual({ id: 'cv', owner: 'ann', details: { fileName: 'Ann Lee.pdf' } });
});

test("an erasure deletes one person's files, whose bytes are owed a purge until it is confirmed", () => {
  const shop = new Marketplace();
  add(shop, 'anns');
  add(shop, 'bobs', { viewer: customer('bob') });
  shop.commit((draft) => forgetFiles(draft, 'ann'));
  expect(shop.all(publicFiles).map(({ fileId }) => fileId)).toEqual(['bobs']);
  expect(shop.all(discards)).toEqual([{ kind: 'files', mediaId: 'anns' }]);
  const confirm = () => shop.command('CONFIRM_MEDIA_PURGE', { mediaIds: ['anns'] }).events;
  expect([typesOf(confirm()), confirm()]).toEqual([['MEDIA_PURGED'], []]);
  expect(shop.all(discards)).toEqual([]);
});
