import { z } from 'zod';
import { imageFacts } from '../events/media-events.ts';
import { isoTime, text, units } from '../values.ts';

const MIB = 1024 * 1024;

export const MEDIA_LIMITS = {
  uploadBytes: 10 * MIB,
  /** In all frames together. */
  pixels: 50_000_000,
  frames: 500,
  imagesOfListing: 10,
  sortOrder: 1_000_000,
  fileNameLength: 255,
  purgedAtOnce: 100,
  ofUser: { files: 100, bytes: 100 * MIB },
  ofShop: { files: 10_000, bytes: 10_240 * MIB },
} as const;

export const imageVersion = z.enum(['original', 'thumbnail', 'medium', 'large']);
export type ImageVersion = z.infer<typeof imageVersion>;

export const imageSortOrder = z.int().min(0).max(MEDIA_LIMITS.sortOrder);

/** Each URL is a path on the gateway, and needs no credentials. */
export const listingImage = z.object({
  id: z.string(),
  listingId: z.string(),
  sortOrder: units,
  isCover: z.boolean(),
  ...imageFacts.shape,
  url: z.string().describe('In the format and size that it was uploaded in.'),
  thumbnailUrl: z.string().describe('120×90.'),
  mediumUrl: z.string().describe('400×300.'),
  largeUrl: z.string().describe('At most 1600 on a side.'),
  createdAt: isoTime,
});
export type ListingImage = z.infer<typeof listingImage>;

export const publicFileName = text(MEDIA_LIMITS.fileNameLength).min(1);

export const fileScope = z.enum(['user', 'shop']);
export type FileScope = z.infer<typeof fileScope>;

export const publicFile = z.object({
  id: z.string(),
  name: z.string().nullable(),
  scope: fileScope,
  contentType: z.string(),
  byteCount: units,
  url: z.string().describe('A path on the gateway, which needs no credentials.'),
  createdAt: isoTime,
});
export type PublicFile = z.infer<typeof publicFile>;
