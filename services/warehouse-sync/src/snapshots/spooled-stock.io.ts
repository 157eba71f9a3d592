import type { StockRow } from '@holdfast/warehouses';
import { BUCKET_COUNT } from '../counts/buckets.ts';
import { gather, type ReportedProduct, type ReportedRow } from './reported-stock.ts';
import { Spool } from './spool.io.ts';
import { Warnings } from './warnings.ts';

const BUCKETS = Array.from({ length: BUCKET_COUNT }, (_, bucket) => bucket);

interface Alias {
  itemId: string | null;
  sku: string;
}

export interface StockPart {
  /** Null if the part is the whole. */
  bucket: number | null;
  products: Map<string, ReportedProduct>;
}

/** The rows of a snapshot or a file, however many, to be read back a bucket of SKUs at a time. */
export class SpooledStock extends Warnings {
  private readonly named = new Spool<ReportedRow>();
  private readonly unnamed = new Spool<StockRow>();
  rowCount = 0;

  async add({ rows, warnings }: { rows: StockRow[]; warnings: string[] }): Promise<void> {
    this.rowCount += rows.length;
    for (const warning of warnings) this.warn(warning);
    await this.named.add(rows.filter(hasSku), skuOf);
    const unnamed = rows.filter((row) => !hasSku(row));
    await this.unnamed.add(unnamed, itemIdOf);
  }

  /** Gives each row without a SKU that of the product with its id, or else that id. Call it once. */
  async nameRows(known: AsyncIterable<Alias[]>): Promise<void> {
    if (this.unnamed.size === 0) return;
    const aliases = new Spool<Alias>();
    const note = (all: Alias[]): Promise<void> => aliases.add(all.flatMap(aliasOf), itemIdOf);
    try {
      for await (const page of known) await note(page);
      for (const bucket of BUCKETS) await note(await this.named.read(bucket));
      for (const bucket of BUCKETS) {
        const skus = new Map((await aliases.read(bucket)).map(({ itemId, sku }) => [itemId, sku]));
        const rows = (await this.unnamed.read(bucket))
          // An unreadable row may be a known product's, so it must not make a new one.
          .filter(({ itemId, quantity }) => quantity !== null || skus.has(itemId))
          .map((row) => ({ ...row, sku: skus.get(row.itemId) ?? itemIdOf(row) }));
        await this.named.add(rows, skuOf);
      }
    } finally {
      await aliases.close();
    }
  }

  /** Every bucket, even an empty one. */
  async *buckets(warn = this.warn): AsyncGenerator<StockPart> {
    for (const bucket of BUCKETS) {
      yield { bucket, products: gather(await this.named.read(bucket), warn) };
    }
  }

  /** As `buckets`, but a few rows come as one part, which saves a query for each bucket. */
  async *parts(): AsyncGenerator<StockPart> {
    if (!this.named.isInMemory) {
      yield* this.buckets();
      return;
    }
    const rows = await Promise.all(BUCKETS.map((bucket) => this.named.read(bucket)));
    yield { bucket: null, products: gather(rows.flat(), this.warn) };
  }

  async close(): Promise<void> {
    await Promise.all([this.named.close(), this.unnamed.close()]);
  }
}

function hasSku(row: StockRow): row is StockRow & { sku: string } {
  return row.sku !== null;
}

function aliasOf({ itemId, sku }: Alias): Alias[] {
  return itemId === null ? [] : [{ itemId, sku }];
}

function skuOf({ sku }: ReportedRow): string {
  return sku;
}

function itemIdOf({ itemId }: { itemId: string | null }): string {
  return itemId ?? '';
}
