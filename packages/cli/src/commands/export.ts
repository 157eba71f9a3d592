import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { LIMITS, productCount, type ProductCount, type StockRow } from '@holdfast/contracts';
import type { Command } from 'commander';

const NO_STOCK = { batchId: null, quantity: 0, expiresAt: null };

export function registerExport(program: Command): void {
  program
    .command('export')
    .description("write a warehouse's last counts as CSV that import reads back")
    .argument('[file]', 'where to write it (default: standard output)')
    .option('--warehouse <id>', 'the warehouse, if there are several')
    .action(exportCounts);
}

/** A file appears only when it is whole, since half a count could be imported as complete. */
async function exportCounts(
  path: string | undefined,
  { warehouse }: { warehouse?: string },
): Promise<void> {
  if (path === undefined) return pipeline(csvOf(warehouse), process.stdout, { end: false });
  const draft = `${path}.${process.pid}.tmp`;
  try {
    await pipeline(csvOf(warehouse), createWriteStream(draft));
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}

async function* csvOf(warehouseId: string | undefined): AsyncGenerator<string> {
  const { stockCsv } = await import('@holdfast/stock-files');
  const { everyGatewayPage, findGateway } = await import('../gateway-client.ts');
  const query = { warehouseId, limit: LIMITS.pageSize };
  let header = true;
  for await (const page of everyGatewayPage(
    findGateway(),
    '/v1/admin/counts',
    productCount,
    query,
  )) {
    yield stockCsv(page.flatMap(rowsOf), { header });
    header = false;
  }
}

function rowsOf({ batches, ...product }: ProductCount): StockRow[] {
  return (batches.length > 0 ? batches : [NO_STOCK]).map(({ expiresAt, ...batch }) => ({
    ...product,
    ...batch,
    expiresAtMs: expiresAt === null ? null : Date.parse(expiresAt),
  }));
}
