import { event, MEDIA_LIMITS, type Input, type Problem, type Viewer } from '@holdfast/contracts';
import type { Decision, Draft, View } from '@holdfast/runtime/rules';
import { listings } from '../listings/listings.ts';
import { isManagedBy, noSuchListing } from '../listings/visibility.ts';
import { imagesOf } from './images.ts';
import { noSuchImage } from './show-images.ts';

interface Editor {
  viewer: Viewer;
  listingId: string;
}

export function cannotAddImage(view: View, editor: Editor, mayBeRepeat = false): Problem | null {
  const { length } = imagesOf(view, editor.listingId);
  const problem = cannotEdit(view, editor);
  if (problem || mayBeRepeat || length < MEDIA_LIMITS.imagesOfListing) return problem;
  const detail = `A listing may have ${MEDIA_LIMITS.imagesOfListing} images. Delete one first.`;
  return { code: 'LIMIT_REACHED', detail };
}

/** Without a sort order, it goes last. */
export function addImage(draft: Draft, request: Input<'ADD_LISTING_IMAGE'>): Decision<string> {
  const { viewer, sortOrder, ...image } = request;
  const problem = cannotAddImage(draft, { viewer, listingId: image.listingId });
  if (problem) return { problem };
  const last = imagesOf(draft, image.listingId).at(-1)?.sortOrder ?? -1;
  const place = sortOrder ?? Math.min(last + 1, MEDIA_LIMITS.sortOrder);
  draft.record(event('LISTING_IMAGE_ADDED', { ...image, sortOrder: place }));
  return { result: image.imageId };
}

export function moveImage(draft: Draft, request: Input<'MOVE_LISTING_IMAGE'>): Decision<null> {
  const problem = cannotChange(draft, request);
  if (problem) return { problem };
  const { listingId, imageId, sortOrder } = request;
  draft.record(event('LISTING_IMAGE_MOVED', { listingId, imageId, sortOrder }));
  return { result: null };
}

export function deleteImage(draft: Draft, request: Input<'DELETE_LISTING_IMAGE'>): Decision<null> {
  const problem = cannotChange(draft, request);
  if (problem) return { problem };
  remove(draft, request.listingId, request.imageId);
  return { result: null };
}

export function forgetImages(draft: Draft, listingId: string): void {
  for (const { id } of imagesOf(draft, listingId)) remove(draft, listingId, id);
}

function remove(draft: Draft, listingId: string, imageId: string): void {
  draft.record(
    event('LISTING_IMAGE_DELETED', { listingId, imageId }),
    event('MEDIA_DISCARDED', { kind: 'images', mediaId: imageId }),
  );
}

function cannotChange(view: View, request: Editor & { imageId: string }): Problem | null {
  const isThere = imagesOf(view, request.listingId).some(({ id }) => id === request.imageId);
  return cannotEdit(view, request) ?? (isThere ? null : noSuchImage(request.imageId));
}

function cannotEdit(view: View, { viewer, listingId }: Editor): Problem | null {
  return isManagedBy(view.get(listings, listingId), viewer) ? null : noSuchListing(listingId);
}
