import type { ImportResult, StockImport } from '@holdfast/contracts';
import { api, path, type Query } from '../../api/api.ts';

export interface Upload {
  file: File;
  options: Query;
}

/** Uploads a stock file, and waits for its import to end. Each read waits a moment for that. */
export async function sendFile({ file, options }: Upload, dryRun: boolean): Promise<ImportResult> {
  const savedAt = new Date(Math.min(file.lastModified, Date.now())).toISOString();
  const query = { ...options, savedAt, dryRun };
  let sent = await api<StockImport>('/v1/admin/imports', { method: 'POST', query, body: file });
  while (!sent.result) sent = await api<StockImport>(path`/v1/admin/imports/${sent.id}`);
  return sent.result;
}

export function uploadOf(form: FormData): Upload {
  const texts = [...form].filter(
    (field): field is [string, string] => typeof field[1] === 'string',
  );
  const { localTime, ...options } = Object.fromEntries(texts);
  if (localTime) options.asOf = new Date(localTime).toISOString();
  return { file: form.get('file') as File, options };
}
