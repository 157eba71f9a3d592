import { MEDIA_LIMITS, ProblemError } from '@holdfast/contracts';
import type { Capability } from '@holdfast/runtime/rules';
import { addFile, cannotAddFile, deleteFile } from './change-files.ts';
import { confirmPurge, discards } from './discards.ts';
import { cannotUseShelf, publicFiles, shelves } from './files.ts';
import { listFiles, showFile } from './show-files.ts';

export function filesCapability(): Capability {
  return {
    tables: [publicFiles, shelves, discards],
    commands: {
      ADD_PUBLIC_FILE: {
        decide: addFile,
        present: (reader, _, fileId: string) => showFile(reader, fileId),
      },
      CONFIRM_MEDIA_PURGE: { decide: confirmPurge, present: () => Promise.resolve({}) },
      DELETE_PUBLIC_FILE: { decide: deleteFile, present: () => Promise.resolve({}) },
    },
    queries: {
      async CHECK_FILE_UPLOAD(reader, request) {
        const problem = request.mayBeRepeat
          ? cannotUseShelf(request)
          : await reader.read((view) => cannotAddFile(view, request, 1));
        if (problem) throw new ProblemError(problem);
        return {};
      },
      GET_PUBLIC_FILE: (reader, { fileId }) => showFile(reader, fileId),
      LIST_DISCARDED_MEDIA: (reader) =>
        reader.list(discards, { orderBy: 'id', limit: MEDIA_LIMITS.purgedAtOnce }),
      LIST_PUBLIC_FILES: listFiles,
    },
  };
}
