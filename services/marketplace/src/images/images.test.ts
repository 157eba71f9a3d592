import { discards } from '../files/discards.ts';
import { Marketplace, refused, seller } from '../marketplace.fixture.ts';
import { forgetImages } from './change-images.ts';
import { imagesOf } from './images.ts';

const FACTS = { contentType: 'image/png', width: 4, height: 3, byteCount: 90 };

function gallery() {
  const shop = new Marketplace();
  const listingId = shop.active();
  const add = (imageId, sortOrder?) =>
    shop.command('ADD_LISTING_IMAGE', { viewer: seller, listingId, imageId, ...FACTS, sortOrder });
  const ids = () => imagesOf(shop, listingId).map(({ id }) => id);
  return { shop, listingId, add, ids };
}

test('the lowest sort order is the cover, the older wins a tie, and a new image goes last', () => {
  const { add, ids } = gallery();
  add('side', 7);
  add('front', 2);
  add('back', 2);
  add('box');
  expect(ids()).toEqual(['front', 'back', 'side', 'box']);
});

test('a deleted listing takes no image', () => {
  const { shop, listingId, add } = gallery();
  shop.command('DELETE_LISTING', { ...seller, listingId });
  expect(add('late')).toEqual(refused('NOT_FOUND'));
});

test("an erasure has the bytes of a listing's images removed", () => {
  const { shop, listingId, add, ids } = gallery();
  add('front');
  shop.commit((draft) => forgetImages(draft, listingId));
  expect([ids(), shop.all(discards)]).toEqual([[], [{ kind: 'images', mediaId: 'front' }]]);
});
