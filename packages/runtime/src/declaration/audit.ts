import type { Input, Output, QueryType } from '@holdfast/contracts';
import { sleep } from '../latch.ts';
import { everyPage, type Reader } from './reader.ts';
import type { Table } from './table.ts';

const RECHECKS_MS = [50, 200, 750, 2000];

export interface AuditContext {
  reader: Reader;
  /** Asks another service, which first catches up with all that this one has logged. */
  ask: <Type extends QueryType>(type: Type, input: Input<Type>) => Promise<Output<Type>>;
  signal: AbortSignal;
}

/** Part of `verify`: yields a sentence for each thing that does not add up. It changes nothing. */
export type Audit = (context: AuditContext) => AsyncIterable<string>;

/**
 * Checks each row of a table. `check` gets a page of rows and returns, in their order, what is
 * wrong with each, or null. Services differ while a request is in flight, so a row is reported
 * only if it is still wrong after a few seconds.
 */
export function auditRows<State>(
  table: Table<State>,
  idOf: (state: State) => string,
  check: (rows: State[], context: AuditContext) => Promise<(string | null)[]>,
): Audit {
  return async function* (context) {
    const { reader, signal } = context;
    for await (const page of everyPage(reader, table, 'id', idOf)) {
      let rows = page;
      let faults = await check(rows, context);
      for (const waitMs of RECHECKS_MS) {
        const suspects = rows.filter((_, index) => faults[index]).map(idOf);
        if (suspects.length === 0) break;
        await sleep(waitMs, signal);
        signal.throwIfAborted();
        rows = (await reader.getMany(table, suspects)).filter((row) => row !== undefined);
        faults = rows.length > 0 ? await check(rows, context) : [];
      }
      yield* faults.filter((fault) => fault !== null);
    }
  };
}
