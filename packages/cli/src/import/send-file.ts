import { openAsBlob } from 'node:fs';
import { stat } from 'node:fs/promises';
import { FILE_LIMITS, stockImport, type ImportResult } from '@holdfast/contracts';
import { askGateway, findGateway, type GatewayRequest } from '../gateway-client.ts';
import { messageOf } from '../lifetime.ts';

const UPLOAD_PATIENCE_MS = 120_000;

/** Uploads a stock file to the running shop, and waits for its import to end. */
export async function sendFile(
  path: string,
  options: GatewayRequest<unknown>['query'],
): Promise<ImportResult> {
  const stats = await stat(path).catch((cause: unknown) => {
    throw new Error(`Cannot read ${path} (${messageOf(cause)}).`, { cause });
  });
  if (!stats.isFile()) throw new Error(`${path} is not a file.`);
  if (stats.size > FILE_LIMITS.bytes) {
    throw new Error(`${path} is over the limit of ${FILE_LIMITS.bytes / 1024 / 1024} MiB.`);
  }
  const gateway = findGateway();
  let sent = await askGateway(gateway, '/v1/admin/imports', {
    method: 'POST',
    query: { ...options, savedAt: stats.mtime.toISOString() },
    body: await openAsBlob(path),
    answer: stockImport,
    timeoutMs: UPLOAD_PATIENCE_MS,
  });
  while (!sent.result) {
    sent = await askGateway(gateway, `/v1/admin/imports/${sent.id}`, { answer: stockImport });
  }
  return sent.result;
}
