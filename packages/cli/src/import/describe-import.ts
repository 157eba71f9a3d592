import type { CatalogImport, ImportResult } from '@holdfast/contracts';
import { textTable } from '../text-table.ts';

const DRY_RUN = 'This was a dry run: nothing has changed.';
const ASSUMED =
  'The count does not say when it was taken, so it is assumed to be that old. Give --as-of to ' +
  'free the orders that have left since.';

export function describeImport(result: ImportResult): string[] {
  const { warehouseId, dryRun, changes, changeCount, warnings, warningCount } = result;
  const rows = changes.map(({ sku, batchId, expiresAt, from, to }) => [
    sku,
    batchId ?? '',
    expiresAt?.slice(0, 10) ?? '',
    `${from ?? 'new'}`,
    `${to}`,
  ]);
  const kind = result.complete ? 'a complete count' : 'a partial count';
  return [
    `Read ${counted(result.rowCount, 'row')} as ${kind} of "${warehouseId}".`,
    ...(rows.length > 0 ? textTable([['SKU', 'Batch', 'Expires', 'From', 'To'], ...rows], 3) : []),
    ...more(changeCount - changes.length, 'change'),
    ...warnings.map((warning) => `Warning: ${warning}`),
    ...more(warningCount - warnings.length, 'warning'),
    `${counted(changeCount, 'change')}, ${counted(result.newProductCount, 'new product')}, ` +
      `${result.emptiedCount} emptied. As of ${result.asOf}.`,
    ...(result.asOfAssumed ? [ASSUMED] : []),
    ...(dryRun ? [DRY_RUN] : []),
  ];
}

export function describeCatalogImport(result: CatalogImport): string[] {
  const { rowCount, changes, changeCount, warnings, warningCount, dryRun } = result;
  return [
    ...changes.map(({ sku, to }) => {
      const fields = Object.entries(to).map(([field, is]) => `${field} ${JSON.stringify(is)}`);
      return `${sku}: ${fields.join(', ')}`;
    }),
    ...more(changeCount - changes.length, 'product'),
    ...warnings.map((warning) => `Warning: ${warning}`),
    ...more(warningCount - warnings.length, 'warning'),
    `Read ${counted(rowCount, 'row')}, with changes to ${counted(changeCount, 'product')}.`,
    ...(dryRun ? [DRY_RUN] : []),
  ];
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function more(count: number, noun: string): string[] {
  return count > 0 ? [`And ${counted(count, `more ${noun}`)}.`] : [];
}
