import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CATALOG_FILE_LIMITS, ProblemError } from '@holdfast/contracts';
import type { CatalogFile, ReadOptions } from '@holdfast/contracts';

type Upload = AsyncIterable<Buffer> | Buffer[];

/** The file is read several times, so it rests on disk until it has been. */
export async function readCatalogUpload(
  upload: Upload,
  currency: string,
  options: ReadOptions,
): Promise<CatalogFile> {
  // Loaded late, since most shops never read a file.
  const { readCatalogFile, StockFileError } = await import('@holdfast/stock-files');
  const folder = await mkdtemp(join(tmpdir(), 'holdfast-catalog-'));
  try {
    const path = join(folder, 'upload');
    await writeFile(path, withinLimit(upload));
    return await readCatalogFile(path, currency, options);
  } catch (error) {
    if (!(error instanceof StockFileError)) throw error;
    const code = error.kind === 'tooLarge' ? 'PAYLOAD_TOO_LARGE' : 'INVALID_REQUEST';
    throw new ProblemError({ code, detail: error.message });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function* withinLimit(upload: Upload): AsyncIterable<Buffer> {
  let byteCount = 0;
  for await (const chunk of upload) {
    byteCount += chunk.length;
    if (byteCount > CATALOG_FILE_LIMITS.bytes) {
      const limit = `${CATALOG_FILE_LIMITS.bytes / 1024 / 1024} MiB`;
      const detail = `A catalog file may have at most ${limit}. Split it, or drop columns.`;
      throw new ProblemError({ code: 'PAYLOAD_TOO_LARGE', detail });
    }
    yield chunk;
  }
}
