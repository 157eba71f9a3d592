import {
  importOptions,
  pageOf,
  productCount,
  readOptions,
  stockImport,
  UPLOAD_PART_BYTES,
  type StockImport,
} from '@holdfast/contracts';
import { v4 as uuid } from 'uuid';
import { z } from 'zod';
import type { Services } from '../calls/services.ts';
import { pageQuery } from './parameters.ts';
import { route } from './route.ts';

const flag = z.enum(['true', 'false']).default('false');
const { warehouseId, asOf, savedAt } = importOptions.shape;
const statusOf = ({ result }: StockImport): number => (result ? 200 : 202);

export const importRoutes = [
  route({
    name: 'importStock',
    method: 'POST',
    path: '/v1/admin/imports',
    summary: 'Import the stock file that is the body, or preview it; 202 while it runs',
    access: 'operator',
    query: readOptions.extend({ warehouseId, asOf, savedAt, complete: flag, dryRun: flag }),
    takesFile: true,
    response: stockImport,
    statuses: [200, 202],
    statusOf,
    problems: ['NOT_FOUND', 'COUNT_OUTDATED'],
    async handle({ query, file = [], services }) {
      const { warehouseId, asOf, savedAt, complete, dryRun, ...read } = query;
      const flags = { complete: complete === 'true', dryRun: dryRun === 'true' };
      const options = { warehouseId, asOf, savedAt, ...flags, read };
      const importId = uuid();
      try {
        const byteCount = await forward(services, importId, file);
        const started = await services.call('IMPORT_UPLOAD', { importId, byteCount, options });
        return await onceOnSale(services, started);
      } catch (error) {
        void services.call('DROP_UPLOAD', { importId }).catch(() => undefined);
        throw error;
      }
    },
  }),
  route({
    name: 'getImport',
    method: 'GET',
    path: '/v1/admin/imports/:id',
    summary: "Wait a moment for an import's result, or its refusal; 202 while it runs",
    access: 'operator',
    params: z.object({ id: z.uuid() }),
    query: z.strictObject({}),
    response: stockImport,
    statuses: [200, 202],
    statusOf,
    problems: ['NOT_FOUND', 'COUNT_OUTDATED'],
    handle: async ({ params, services }) =>
      onceOnSale(services, await services.call('GET_IMPORT', { importId: params.id })),
  }),
  route({
    name: 'listCounts',
    method: 'GET',
    path: '/v1/admin/counts',
    summary: 'List what a warehouse last counted of each product',
    access: 'operator',
    query: pageQuery.extend({ warehouseId }),
    response: pageOf(productCount),
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ query, services }) => services.call('LIST_COUNTS', query),
  }),
];

/** Sends one part at a time, so a file takes no more memory here than a part does. */
async function forward(
  services: Services,
  importId: string,
  file: AsyncIterable<Buffer> | Buffer[],
): Promise<number> {
  let offset = 0;
  const send = async (part: Buffer): Promise<void> => {
    await services.call('UPLOAD_PART', { importId, offset, base64: part.toString('base64') });
    offset += part.length;
  };
  const part = Buffer.alloc(UPLOAD_PART_BYTES);
  let filled = 0;
  for await (const chunk of file) {
    for (let from = 0; from < chunk.length;) {
      const copied = chunk.copy(part, filled, from);
      [from, filled] = [from + copied, (filled + copied) % part.length];
      if (filled === 0) await send(part);
    }
  }
  await send(part.subarray(0, filled));
  return offset;
}

/** As after a pull: once inventory has answered, this gateway shows the new stock. */
async function onceOnSale(services: Services, found: StockImport): Promise<StockImport> {
  if (found.result?.dryRun === false) {
    await services.call('GET_AVAILABILITY', { productIds: [] }).catch(() => undefined);
  }
  return found;
}
