import { z } from 'zod';
import { units } from '../values.ts';
import { owner } from './parts.ts';

export const imageType = z.enum(['image/jpeg', 'image/png', 'image/webp', 'image/gif']);
export type ImageType = z.infer<typeof imageType>;

/** Of the version that is kept as it was uploaded. */
export const imageFacts = z.object({
  contentType: imageType,
  width: units,
  height: units,
  byteCount: units,
});
export type ImageFacts = z.infer<typeof imageFacts>;

const ofImage = z.object({ listingId: z.string(), imageId: z.string() });

/** `keeper` is the file's owner, or `shop`. */
const ofFile = z.object({ fileId: z.string(), keeper: owner, byteCount: units });

export const discardedMedia = z.object({ kind: z.enum(['images', 'files']), mediaId: z.string() });

/** Logged by marketplace. */
export const mediaEvents = {
  LISTING_IMAGE_ADDED: ofImage.extend({ ...imageFacts.shape, sortOrder: units }),
  LISTING_IMAGE_MOVED: ofImage.extend({ sortOrder: units }),
  LISTING_IMAGE_DELETED: ofImage,
  /** Its name is in the personal part. */
  PUBLIC_FILE_ADDED: ofFile.extend({ contentType: z.string() }),
  PUBLIC_FILE_DELETED: ofFile,
  /** Its bytes are to be removed from the store. */
  MEDIA_DISCARDED: discardedMedia,
  MEDIA_PURGED: discardedMedia.pick({ mediaId: true }),
};
