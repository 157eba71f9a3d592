import type { SnapshotTime } from '@holdfast/contracts';
import { defineTable } from '@holdfast/runtime/rules';

/** The rows of a scope were counted no earlier than this, on our clock. */
export interface CountedSince {
  earliestMs: number;
}

/** Set when an import begins, so that it guards what one that was cut off has logged. */
export const importedScopes = defineTable<CountedSince>({
  name: 'imported_scopes',
  key: ['warehouseId', 'scope'],
  opens: { IMPORT_OPENED: ({ time }) => ({ earliestMs: time.earliestMs }) },
  evolve: {
    IMPORT_OPENED: ({ earliestMs }, { time }) => ({
      earliestMs: Math.max(earliestMs, time.earliestMs),
    }),
  },
});

/** Whether a count was certainly taken before another. */
export function isOlder(time: SnapshotTime, other: CountedSince | undefined): boolean {
  return other !== undefined && time.latestMs < other.earliestMs;
}
