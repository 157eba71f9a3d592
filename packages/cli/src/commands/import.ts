import type { Command } from 'commander';
import { parseAsOf } from '../import/as-of.ts';
import { describeImport } from '../import/describe-import.ts';
import { addReadFlags, readOptionsOf } from '../import/read-flags.ts';
import { printLines } from '../terminal.ts';

interface ImportFlags {
  warehouse?: string;
  asOf?: string;
  complete?: true;
  dryRun?: true;
  json?: true;
}

export function registerImport(program: Command): void {
  const command = program
    .command('import')
    .description("take a warehouse's count from a CSV, TSV, xlsx or JSON file")
    .argument('<file>', 'the stock file')
    .option('--warehouse <id>', 'the warehouse that was counted, if there are several')
    .option('--as-of <time>', 'when it was counted: now, 2h, or "2027-03-04 09:00"', parseAsOf)
    .option('--complete', 'what the file leaves out has 0')
    .option('--dry-run', 'show what would change, and change nothing')
    .option('--json', 'print JSON; with --dry-run, the rows as read, which needs no running shop');
  addReadFlags(command).action(importFile);
}

async function importFile(path: string, flags: ImportFlags): Promise<void> {
  const { warehouse: warehouseId, asOf, complete, dryRun, json } = flags;
  const read = readOptionsOf(flags);
  if (dryRun && json) {
    const { printDryRunJson } = await import('../import/dry-run.ts');
    return printDryRunJson(path, read);
  }
  const { sendFile } = await import('../import/send-file.ts');
  const result = await sendFile(path, { warehouseId, asOf, complete, dryRun, ...read });
  if (json) process.stdout.write(`${JSON.stringify(result, null, 2)}\n`);
  else printLines(describeImport(result));
}
