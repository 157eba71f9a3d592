import { catalogImport, catalogReadOptions } from '@holdfast/contracts';
import type { Command } from 'commander';
import { describeCatalogImport } from '../import/describe-import.ts';
import { addReadFlags, readOptionsOf } from '../import/read-flags.ts';
import { printLines } from '../terminal.ts';

export function registerImportCatalog(program: Command): void {
  const command = program
    .command('import-catalog')
    .description("set products' prices and details from a CSV, TSV, xlsx or JSON file")
    .argument('<file>', 'the catalog file')
    .option('--dry-run', 'show what would change, and change nothing')
    .option('--json', 'print JSON');
  addReadFlags(command, catalogReadOptions.keyof().options).action(importCatalog);
}

async function importCatalog(path: string, flags: { dryRun?: true; json?: true }): Promise<void> {
  const { upload } = await import('../import/send-file.ts');
  const query = { dryRun: flags.dryRun, ...readOptionsOf(flags) };
  const result = await upload(path, '/v1/admin/catalog/imports', catalogImport, () => query);
  if (flags.json) process.stdout.write(`${JSON.stringify(result, null, 2)}\n`);
  else printLines(describeCatalogImport(result));
}
