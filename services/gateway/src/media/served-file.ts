import { imageType } from '@holdfast/contracts';
import { z } from 'zod';
import type { StoredBytes } from './store.ts';

const CACHE_SECONDS = 30 * 24 * 60 * 60;
const ANY_BYTES = 'application/octet-stream';

/** No browser runs these as a page, a script or a style of the shop's origin. */
const HARMLESS_TYPES = ['application/pdf', 'text/plain', 'text/csv'];

export const SERVED_TYPES = [...imageType.options, ...HARMLESS_TYPES, ANY_BYTES];

export interface ServedFile extends StoredBytes {
  contentType: string;
  name: string | null;
}

/** The `response` of a route that `servesFile`. */
export const servedFile = z.custom<ServedFile>();

/** The type under which to serve a file that is no image. */
export function harmlessType(stated: string): string {
  const type = stated.split(';')[0]?.trim().toLowerCase();
  return HARMLESS_TYPES.find((harmless) => harmless === type) ?? ANY_BYTES;
}

export function headersOf({ contentType, byteCount, name }: ServedFile): Record<string, string> {
  const disposition = contentType.startsWith('image/') ? 'inline' : 'attachment';
  const named = name === null ? '' : `; filename*=UTF-8''${percentEncoded(name)}`;
  return {
    'Content-Type': contentType,
    'Content-Length': String(byteCount),
    'Content-Disposition': disposition + named,
    'Content-Security-Policy': "default-src 'none'; frame-ancestors 'none'; sandbox",
    'Cross-Origin-Resource-Policy': 'cross-origin',
    'Cache-Control': `public, max-age=${CACHE_SECONDS}, immutable`,
  };
}

/** RFC 8187 allows fewer characters than a URL does. */
function percentEncoded(name: string): string {
  return encodeURIComponent(name).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
}
