import { z } from 'zod';
import { fileScope, imageSortOrder, listingImage, MEDIA_LIMITS } from '../api/media.ts';
import { publicFile, publicFileName } from '../api/media.ts';
import { pageOf, pageRequest } from '../api/paging.ts';
import { viewer } from '../api/viewer.ts';
import { discardedMedia, imageFacts, imageType } from '../events/media-events.ts';
import { identifier, units } from '../values.ts';

const service = 'marketplace';
const ofListing = z.object({ viewer, listingId: identifier });
const ofImage = ofListing.extend({ imageId: identifier });
const ofFile = z.object({ fileId: identifier });
const ofShelf = z.object({ viewer, scope: fileScope });

/** The gateway stores the bytes under an id of its making, and then has them recorded. */
export const MEDIA_COMMANDS = {
  ADD_LISTING_IMAGE: {
    service,
    input: ofImage.extend({ ...imageFacts.shape, sortOrder: imageSortOrder.optional() }),
    output: listingImage,
  },
  MOVE_LISTING_IMAGE: {
    service,
    input: ofImage.extend({ sortOrder: imageSortOrder }),
    output: listingImage,
  },
  DELETE_LISTING_IMAGE: { service, input: ofImage, output: z.object({}) },
  ADD_PUBLIC_FILE: {
    service,
    input: ofShelf.extend({
      ...ofFile.shape,
      name: publicFileName.nullable(),
      contentType: identifier,
      byteCount: units.max(MEDIA_LIMITS.ofShop.bytes),
    }),
    output: publicFile,
  },
  CONFIRM_MEDIA_PURGE: {
    service,
    input: z.object({ mediaIds: z.array(identifier).max(MEDIA_LIMITS.purgedAtOnce) }),
    output: z.object({}),
  },
  DELETE_PUBLIC_FILE: { service, input: ofFile.extend({ viewer }), output: z.object({}) },
} as const;

export const MEDIA_QUERIES = {
  /** Refuses as the command would. A repeat may have taken the last place itself. */
  CHECK_IMAGE_UPLOAD: {
    service,
    input: ofListing.extend({ mayBeRepeat: z.boolean() }),
    output: z.object({}),
  },
  CHECK_FILE_UPLOAD: {
    service,
    input: ofShelf.extend({ mayBeRepeat: z.boolean() }),
    output: z.object({}),
  },
  /** The cover comes first. */
  LIST_LISTING_IMAGES: {
    service,
    input: ofListing.extend(pageRequest.shape),
    output: pageOf(listingImage),
  },
  GET_LISTING_IMAGE: { service, input: ofImage, output: listingImage },
  /** For anyone who knows the image's id, since a browser fetches it without credentials. */
  GET_IMAGE_TYPE: { service, input: ofImage.omit({ viewer: true }), output: imageType },
  LIST_DISCARDED_MEDIA: { service, input: z.object({}), output: z.array(discardedMedia) },
  GET_PUBLIC_FILE: { service, input: ofFile, output: publicFile },
  /** Newest first. */
  LIST_PUBLIC_FILES: {
    service,
    input: ofShelf.extend(pageRequest.shape),
    output: pageOf(publicFile),
  },
} as const;
