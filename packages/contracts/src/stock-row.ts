/** One batch of one product, as a warehouse or its file reports it. It has a sku or an itemId. */
export interface StockRow {
  sku: string | null;
  /** The warehouse's own id for the product. */
  itemId: string | null;
  name: string | null;
  category: string | null;
  /** Null in a warehouse without lots. */
  batchId: string | null;
  /** Whole and not negative. Null if the row was unreadable: the batch then keeps its last count. */
  quantity: number | null;
  expiresAtMs: number | null;
}
