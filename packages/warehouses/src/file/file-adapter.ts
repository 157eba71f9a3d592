import { mkdir, open, rename, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { FileWarehouseSettings } from '@holdfast/contracts';
import type { OutboundOrder, SubmitAnswer, WarehouseAdapter } from '../adapter.ts';
import { WarehouseError, type FailureKind } from '../warehouse-error.ts';
import { orderCsv } from './order-csv.ts';

const LEDGER_FOLDER = '.holdfast';

/** Counts come as imports, so a `file` warehouse has only this side of an adapter. */
export type OrderAdapter = Omit<WarehouseAdapter, 'pull'>;

export function createFileAdapter({ ordersFolder }: FileWarehouseSettings): OrderAdapter {
  // A file may have been read where it lies, so taking it back would cancel nothing for certain.
  if (ordersFolder !== undefined) return { submit: (order) => writeOnce(ordersFolder, order) };
  // The operator works from Holdfast's own list of orders, so there is nobody else to tell or ask.
  return {
    submit: () => Promise.resolve({ outcome: 'accepted' }),
    cancel: () => Promise.resolve('cancelled'),
  };
}

/**
 * The warehouse may take a file away at once, so its absence proves nothing. The order is written
 * as a draft, then marked, then moved into place: a mark without a draft means that it was sent.
 */
async function writeOnce(folder: string, order: OutboundOrder): Promise<SubmitAnswer> {
  const name = encodeURIComponent(order.submissionId);
  const ledger = join(folder, LEDGER_FOLDER);
  const [draft, mark] = [join(ledger, `${name}.draft`), join(ledger, `${name}.mark`)];
  let kind: FailureKind = 'notDone';
  try {
    await mkdir(ledger, { recursive: true });
    if (!(await exists(mark))) {
      await writeDurably(draft, orderCsv(order));
      await syncFolder(ledger);
      await writeDurably(mark, '');
      await syncFolder(ledger);
    } else if (!(await exists(draft))) return { outcome: 'duplicate' };
    kind = 'unknown';
    await rename(draft, join(folder, `${name}.csv`));
    await syncFolder(folder);
    return { outcome: 'accepted' };
  } catch (error) {
    throw new WarehouseError(kind, `Cannot write to ${folder}: ${(error as Error).message}`);
  }
}

/** For an order that has ended. Its mark is empty, and stays. */
export async function removeOrderFile(folder: string, submissionId: string): Promise<void> {
  const name = encodeURIComponent(submissionId);
  await rm(join(folder, LEDGER_FOLDER, `${name}.draft`), { force: true });
  await rm(join(folder, `${name}.csv`), { force: true });
}

async function exists(path: string): Promise<boolean> {
  try {
    await stat(path);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return false;
    throw error;
  }
}

async function writeDurably(path: string, text: string): Promise<void> {
  const file = await open(path, 'w');
  try {
    await file.writeFile(text);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Windows and some shares cannot do this. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(path, 'r').catch(() => null);
  await folder?.sync().catch(() => undefined);
  await folder?.close();
}
