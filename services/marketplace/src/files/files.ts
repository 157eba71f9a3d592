import type { FileScope, Payload, Problem, Viewer } from '@holdfast/contracts';
import { defineTable } from '@holdfast/runtime/rules';

/** No owner is spelled like this. */
const SHOP = 'shop';

export type FileRecord = Payload<'PUBLIC_FILE_ADDED'> & { createdAtMs: number; sequence: number };

export const publicFiles = defineTable<FileRecord>({
  name: 'public_files',
  key: ['fileId'],
  opens: {
    PUBLIC_FILE_ADDED: (file, { timestamp, position }) => ({
      ...file,
      createdAtMs: timestamp,
      sequence: position,
    }),
  },
  evolve: { PUBLIC_FILE_DELETED: () => undefined },
  columns: { keeper: (file) => file.keeper, sequence: (file) => file.sequence },
});

/** All that one user, or the shop, keeps. */
export const shelves = defineTable<{ fileCount: number; byteCount: number; fileIds: string[] }>({
  name: 'file_shelves',
  key: ['keeper'],
  opens: { PUBLIC_FILE_ADDED: () => ({ fileCount: 0, byteCount: 0, fileIds: [] }) },
  evolve: {
    PUBLIC_FILE_ADDED: (shelf, { keeper, fileId, byteCount }) => ({
      fileCount: shelf.fileCount + 1,
      byteCount: shelf.byteCount + byteCount,
      // Only an erasure needs the ids, and the shop is never erased.
      fileIds: keeper === SHOP ? [] : [...shelf.fileIds, fileId],
    }),
    PUBLIC_FILE_DELETED: (shelf, { fileId, byteCount }) => ({
      fileCount: shelf.fileCount - 1,
      byteCount: shelf.byteCount - byteCount,
      fileIds: shelf.fileIds.filter((id) => id !== fileId),
    }),
  },
});

export interface ShelfRequest {
  viewer: Viewer;
  scope: FileScope;
}

export function keeperOf({ viewer, scope }: ShelfRequest): string {
  return scope === 'shop' ? SHOP : viewer.owner;
}

export function scopeOf({ keeper }: FileRecord): FileScope {
  return keeper === SHOP ? 'shop' : 'user';
}

export function cannotUseShelf({ viewer, scope }: ShelfRequest): Problem | null {
  if (scope === 'user' || viewer.isAdmin) return null;
  return { code: 'FORBIDDEN', detail: "Only an admin keeps the shop's files. Leave out scope." };
}

export function noSuchFile(fileId: string): Problem {
  return { code: 'NOT_FOUND', detail: `There is no file ${JSON.stringify(fileId)}.` };
}
