/** One batch of one product, in the shape of an adapter's row. It has a sku or an itemId. */
export interface FileRow {
  sku: string | null;
  itemId: string | null;
  name: string | null;
  category: string | null;
  batchId: string | null;
  /** Whole and not negative. Null if blank or unreadable: the batch then keeps its last count. */
  quantity: number | null;
  expiresAtMs: number | null;
}

/** No batch stands twice in a file's pages, and nothing ambiguous is found after the first page. */
export interface StockFilePage {
  rows: FileRow[];
  warnings: string[];
  /** False if the file has no such column, so that a null in a row says nothing. */
  hasBatchColumn: boolean;
  hasExpiryColumn: boolean;
}
