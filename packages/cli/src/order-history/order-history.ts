import type { RequestedLine } from '@holdfast/contracts';

export interface PastOrder {
  /** Names a product at most once. */
  lines: RequestedLine[];
  /** Null unless the history was read with its dates. */
  placed: { atMs: number; hasTimeOfDay: boolean } | null;
}

export interface OrderHistory {
  /** In the order of the files and their rows. */
  orders: PastOrder[];
  /** By product id. */
  names: Map<string, string>;
  rows: number;
  rowsLeftOut: { cancellations: number; writeOffs: number; repeats: number; unreadable: number };
  /** The first few unreadable rows, and what the files left in doubt. */
  warnings: string[];
}
