import { toIsoTime, type ReadOptions } from '@holdfast/contracts';
import { readStockFile } from '@holdfast/stock-files';

/**
 * Prints `{rows: [{sku, batchId, quantity, expiresAt}], warnings}` a page at a time, and needs no
 * running stack. A file that is refused prints nothing.
 */
export async function printDryRunJson(
  path: string,
  options: ReadOptions,
  output: NodeJS.WritableStream = process.stdout,
): Promise<void> {
  // Waiting for each write bounds memory, and the command may exit as soon as this returns.
  const write = (text: string): Promise<unknown> =>
    new Promise((resolve) => output.write(text, resolve));
  const warnings: string[] = [];
  let hasRows = false;
  for await (const page of readStockFile(path, options)) {
    warnings.push(...page.warnings);
    const rows = page.rows
      .filter(({ quantity }) => quantity !== null)
      .map(({ sku, itemId, batchId, quantity, expiresAtMs }) =>
        JSON.stringify({
          sku: sku ?? itemId,
          batchId,
          quantity,
          expiresAt: toIsoTime(expiresAtMs),
        }),
      );
    if (rows.length === 0) continue;
    await write(`${hasRows ? ',' : '{"rows":['}\n${rows.join(',\n')}`);
    hasRows = true;
  }
  await write(
    `${hasRows ? '\n' : '{"rows":['}],"warnings":${JSON.stringify(warnings, null, 1)}}\n`,
  );
}
