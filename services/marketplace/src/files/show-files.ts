import { ProblemError, toIsoTime, type Input, type Page } from '@holdfast/contracts';
import type { PersonalData, PublicFile } from '@holdfast/contracts';
import { newestFirst, personalData, type Reader } from '@holdfast/runtime/rules';
import { cannotUseShelf, keeperOf, noSuchFile, publicFiles, scopeOf } from './files.ts';
import type { FileRecord } from './files.ts';

export async function showFile(reader: Reader, fileId: string): Promise<PublicFile> {
  const [file, personal] = await Promise.all([
    reader.get(publicFiles, fileId),
    reader.get(personalData, fileId),
  ]);
  if (!file) throw new ProblemError(noSuchFile(fileId));
  return shown(file, personal);
}

export async function listFiles(
  reader: Reader,
  request: Input<'LIST_PUBLIC_FILES'>,
): Promise<Page<PublicFile>> {
  const problem = cannotUseShelf(request);
  if (problem) throw new ProblemError(problem);
  const page = await newestFirst(reader, publicFiles, { keeper: keeperOf(request) }, request);
  const fileIds = page.data.map(({ fileId }) => fileId);
  const personal = await reader.getMany(personalData, fileIds);
  return { ...page, data: page.data.map((file, index) => shown(file, personal[index])) };
}

function shown(file: FileRecord, personal: PersonalData | undefined): PublicFile {
  return {
    id: file.fileId,
    name: personal?.details.fileName ?? null,
    scope: scopeOf(file),
    contentType: file.contentType,
    byteCount: file.byteCount,
    url: `/v1/files/${file.fileId}/content`,
    createdAt: toIsoTime(file.createdAtMs),
  };
}
