import type { StockRow } from '@holdfast/contracts';

/** No batch stands twice in a file's pages, and nothing ambiguous is found after the first page. */
export interface StockFilePage {
  rows: StockRow[];
  warnings: string[];
  /** False if the file has no such column, so that a null in a row says nothing. */
  hasBatchColumn: boolean;
  hasExpiryColumn: boolean;
}
