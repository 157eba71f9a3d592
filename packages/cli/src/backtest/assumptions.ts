/** The warehouse allocates its orders this often. */
export const BATCH_INTERVAL_MS = 15 * 60_000;

/** All that an order history does not say. */
export interface Assumptions {
  /** Other merchants, each of whom gets the same orders as we do at other times. */
  competitors: number;
  /** What a delivery fills each shelf up to. */
  stock: { percentageOfDemand: number } | { file: string; levels: Map<string, number> };
  /** Null where there is only the opening stock. */
  restockIntervalMs: number | null;
  syncIntervalMs: number;
  seed: number;
}
