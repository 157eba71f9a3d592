import { event, MEDIA_LIMITS, type Input, type Problem, type Viewer } from '@holdfast/contracts';
import type { Decision, Draft, View } from '@holdfast/runtime/rules';
import { cannotUseShelf, keeperOf, noSuchFile, publicFiles, scopeOf, shelves } from './files.ts';
import type { FileRecord, ShelfRequest } from './files.ts';

export function cannotAddFile(view: View, request: ShelfRequest, bytes: number): Problem | null {
  const { fileCount = 0, byteCount = 0 } = view.get(shelves, keeperOf(request)) ?? {};
  const limit = request.scope === 'shop' ? MEDIA_LIMITS.ofShop : MEDIA_LIMITS.ofUser;
  const problem = cannotUseShelf(request);
  if (problem || (fileCount < limit.files && byteCount + bytes <= limit.bytes)) return problem;
  const detail =
    `The limit is ${limit.files} files and ${limit.bytes} bytes in all, and ${fileCount} files ` +
    `of ${byteCount} bytes are kept. Delete some first.`;
  return { code: 'LIMIT_REACHED', detail };
}

export function addFile(draft: Draft, request: Input<'ADD_PUBLIC_FILE'>): Decision<string> {
  const { fileId, name, contentType, byteCount } = request;
  const problem = cannotAddFile(draft, request, byteCount);
  if (problem) return { problem };
  const keeper = keeperOf(request);
  const added = event('PUBLIC_FILE_ADDED', { fileId, keeper, contentType, byteCount });
  if (name === null) draft.record(added);
  else
    draft.record({
      ...added,
      personal: { id: fileId, owner: keeper, details: { fileName: name } },
    });
  return { result: fileId };
}

export function deleteFile(
  draft: Draft,
  { viewer, fileId }: Input<'DELETE_PUBLIC_FILE'>,
): Decision<null> {
  const file = draft.get(publicFiles, fileId);
  if (!file || !mayDelete(viewer, file)) return { problem: noSuchFile(fileId) };
  remove(draft, file);
  return { result: null };
}

export function forgetFiles(draft: Draft, owner: string): void {
  const fileIds = draft.get(shelves, owner)?.fileIds ?? [];
  for (const file of fileIds.map((id) => draft.get(publicFiles, id))) {
    if (file) remove(draft, file);
  }
}

function mayDelete(viewer: Viewer, file: FileRecord): boolean {
  if (scopeOf(file) === 'shop') return viewer.isAdmin;
  return viewer.isModerator || file.keeper === viewer.owner;
}

function remove(draft: Draft, { fileId, keeper, byteCount }: FileRecord): void {
  draft.record(event('PUBLIC_FILE_DELETED', { fileId, keeper, byteCount }));
  draft.record(event('MEDIA_DISCARDED', { kind: 'files', mediaId: fileId }));
  draft.forgetPersonalData(fileId);
}
