import { openAsBlob, type Stats } from 'node:fs';
import { stat } from 'node:fs/promises';
import { FILE_LIMITS, stockImport, type ImportResult } from '@holdfast/contracts';
import type { z } from 'zod';
import { askGateway, findGateway, type GatewayRequest } from '../gateway-client.ts';
import { messageOf } from '../lifetime.ts';

const UPLOAD_PATIENCE_MS = 120_000;

type Query = GatewayRequest<unknown>['query'];

/** Uploads a stock file to the running shop, and waits for its import to end. */
export async function sendFile(path: string, options: Query): Promise<ImportResult> {
  let sent = await upload(path, '/v1/admin/imports', stockImport, ({ mtime }) => ({
    ...options,
    savedAt: mtime.toISOString(),
  }));
  const gateway = findGateway();
  while (!sent.result) {
    sent = await askGateway(gateway, `/v1/admin/imports/${sent.id}`, { answer: stockImport });
  }
  return sent.result;
}

export async function upload<Answer>(
  path: string,
  route: string,
  answer: z.ZodType<Answer>,
  queryOf: (stats: Stats) => Query,
): Promise<Answer> {
  const stats = await stat(path).catch((cause: unknown) => {
    throw new Error(`Cannot read ${path} (${messageOf(cause)}).`, { cause });
  });
  if (!stats.isFile()) throw new Error(`${path} is not a file.`);
  if (stats.size > FILE_LIMITS.bytes) {
    throw new Error(`${path} is over the limit of ${FILE_LIMITS.bytes / 1024 / 1024} MiB.`);
  }
  return askGateway(findGateway(), route, {
    method: 'POST',
    query: queryOf(stats),
    body: await openAsBlob(path),
    answer,
    timeoutMs: UPLOAD_PATIENCE_MS,
  });
}
