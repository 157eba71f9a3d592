import { invalidField, ProblemError, type ImageType, type Input } from '@holdfast/contracts';
import type { ListingImage, Page, Problem } from '@holdfast/contracts';
import type { Reader } from '@holdfast/runtime/rules';
import { listings, type Listing } from '../listings/listings.ts';
import { isVisible, noSuchListing } from '../listings/visibility.ts';
import { imagesOf } from './images.ts';

export function noSuchImage(imageId: string): Problem {
  return { code: 'NOT_FOUND', detail: `The listing has no image ${JSON.stringify(imageId)}.` };
}

/** The cursor is how many images came before. */
export async function listImages(
  reader: Reader,
  { limit, cursor = '0', ...request }: Input<'LIST_LISTING_IMAGES'>,
): Promise<Page<ListingImage>> {
  if (!/^\d{1,3}$/.test(cursor)) {
    throw new ProblemError(invalidField('cursor', "Expected a page's nextCursor"));
  }
  const images = await visibleImages(reader, request);
  const end = Number(cursor) + limit;
  const nextCursor = end < images.length ? String(end) : null;
  return { data: images.slice(Number(cursor), end), nextCursor };
}

export async function showImage(
  reader: Reader,
  request: Input<'GET_LISTING_IMAGE'>,
): Promise<ListingImage> {
  return among(await visibleImages(reader, request), request.imageId);
}

export async function servedType(
  reader: Reader,
  { listingId, imageId }: Input<'GET_IMAGE_TYPE'>,
): Promise<ImageType> {
  const [listing, images] = await withImages(reader, listingId);
  return among(listing?.status === 'deleted' ? [] : images, imageId).contentType;
}

async function visibleImages(
  reader: Reader,
  { listingId, viewer }: Omit<Input<'GET_LISTING_IMAGE'>, 'imageId'>,
): Promise<ListingImage[]> {
  const [listing, images] = await withImages(reader, listingId);
  if (!isVisible(listing, viewer, reader.nowMs())) throw new ProblemError(noSuchListing(listingId));
  return images;
}

function withImages(reader: Reader, id: string): Promise<[Listing | undefined, ListingImage[]]> {
  return reader.read((view) => [view.get(listings, id), imagesOf(view, id)]);
}

function among(images: ListingImage[], imageId: string): ListingImage {
  const image = images.find(({ id }) => id === imageId);
  if (!image) throw new ProblemError(noSuchImage(imageId));
  return image;
}
