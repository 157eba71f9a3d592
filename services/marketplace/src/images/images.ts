import { toIsoTime, type ImageVersion, type ListingImage } from '@holdfast/contracts';
import type { Payload } from '@holdfast/contracts';
import { defineTable, type View } from '@holdfast/runtime/rules';

type Image = Payload<'LISTING_IMAGE_ADDED'> & { createdAtMs: number };

/** A listing's images, oldest first. */
export const galleries = defineTable<{ images: Image[] }>({
  name: 'galleries',
  key: ['listingId'],
  opens: { LISTING_IMAGE_ADDED: () => ({ images: [] }) },
  evolve: {
    LISTING_IMAGE_ADDED: ({ images }, image, { timestamp }) => ({
      images: [...images, { ...image, createdAtMs: timestamp }],
    }),
    LISTING_IMAGE_MOVED: ({ images }, { imageId, sortOrder }) => ({
      images: images.map((image) => (image.imageId === imageId ? { ...image, sortOrder } : image)),
    }),
    LISTING_IMAGE_DELETED: ({ images }, { imageId }) => ({
      images: images.filter((image) => image.imageId !== imageId),
    }),
  },
});

/** The cover comes first. Of two with one sort order, the older does. */
export function imagesOf(view: View, listingId: string): ListingImage[] {
  const images = view.get(galleries, listingId)?.images ?? [];
  return [...images]
    .sort((a, b) => a.sortOrder - b.sortOrder)
    .map((image, index) => shown(image, index === 0));
}

function shown({ imageId, createdAtMs, ...facts }: Image, isCover: boolean): ListingImage {
  const urlOf = (version: ImageVersion): string =>
    `/v1/listings/${facts.listingId}/images/${imageId}/${version}`;
  return {
    id: imageId,
    ...facts,
    isCover,
    url: urlOf('original'),
    thumbnailUrl: urlOf('thumbnail'),
    mediumUrl: urlOf('medium'),
    largeUrl: urlOf('large'),
    createdAt: toIsoTime(createdAtMs),
  };
}
