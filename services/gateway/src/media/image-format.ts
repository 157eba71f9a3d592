import type { ImageType } from '@holdfast/contracts';

const SIGNATURES: [ImageType, RegExp][] = [
  ['image/jpeg', /^ffd8ff/],
  ['image/png', /^89504e470d0a1a0a/],
  ['image/gif', /^474946383[79]61/],
  ['image/webp', /^52494646.{8}57454250/],
];

/** TIFF and the raw formats that are built on it; HEIF and AVIF. */
const OTHER_PHOTOS = /^(II\*\0|MM\0\*|.{4}ftyp(hei[cxms]|hev[cx]|m[is]f1|avi[fs]))/s;

/** Only what passes this reaches a decoder, so that no other format's decoder ever runs. */
export function imageTypeOf(bytes: Buffer): ImageType | undefined {
  const start = bytes.toString('hex', 0, 12);
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
}

export function isOtherPhoto(bytes: Buffer): boolean {
  return OTHER_PHOTOS.test(bytes.toString('latin1', 0, 12));
}
