import { ProblemError } from '@holdfast/contracts';
import type { ImportResult, Input, Settings, StockImport } from '@holdfast/contracts';
import { Latch, sleep, type Worker, type WorkerContext } from '@holdfast/runtime';
import type { Service } from '@holdfast/runtime/rules';
import { chooseWarehouse } from '../schedule/choose-warehouse.ts';
import type { Turns } from '../schedule/turns.ts';
import { importFile } from './import-file.io.ts';
import { Uploads } from './uploads.io.ts';

const MAX_PATIENCE_MS = 3000;
const MAX_RESULTS_KEPT = 50;
const TIDY_INTERVAL_MS = 10_000;

/** Takes uploads and imports them. Results are kept in memory, since a preview logs nothing. */
export class ImportDesk {
  private readonly uploads = new Uploads();
  private readonly imports = new Map<string, Promise<ImportResult>>();
  private context: WorkerContext | null = null;

  constructor(
    private readonly settings: Settings,
    private readonly turns: Turns,
  ) {}

  readonly queries: NonNullable<Service['queries']> = {
    UPLOAD_PART: (reader, part) => this.uploads.add(part, reader.nowMs()).then(() => ({})),
    DROP_UPLOAD: (_, { importId }) => this.uploads.drop(importId).then(() => ({})),
    IMPORT_UPLOAD: (_, input) => this.start(input),
    GET_IMPORT: (_, { importId }) => this.awaitResult(importId),
  };

  readonly worker: Worker = async (context) => {
    this.context = context;
    while (!context.signal.aborted) {
      await sleep(TIDY_INTERVAL_MS, context.signal);
      await this.uploads.dropAbandoned(context.reader.nowMs());
    }
    await Promise.allSettled(this.imports.values());
    await this.uploads.dropAbandoned(Infinity);
  };

  private async start(input: Input<'IMPORT_UPLOAD'>): Promise<StockImport> {
    const { importId, byteCount, options } = input;
    const { context, imports, uploads } = this;
    if (!context || context.signal.aborted) throw cutOff();
    const warehouse = chooseWarehouse(this.settings.warehouses, options.warehouseId);
    const { path, arrivedAtMs } = uploads.finish(importId, byteCount);
    const running = importFile(context, this.turns, { path, warehouse, options, arrivedAtMs })
      .catch((error: unknown) => {
        throw context.signal.aborted ? cutOff() : error;
      })
      .finally(() => uploads.remove(importId));
    imports.set(importId, running);
    for (const old of [...imports.keys()].slice(0, -MAX_RESULTS_KEPT)) imports.delete(old);
    return this.awaitResult(importId);
  }

  private async awaitResult(id: string): Promise<StockImport> {
    const running = this.imports.get(id);
    if (!running) {
      const detail =
        'This import is not known: it is old, or warehouse-sync has restarted and may have cut ' +
        'it off. It is safe to send the file again.';
      throw new ProblemError({ code: 'NOT_FOUND', detail });
    }
    const timer = new Latch();
    const patienceMs = Math.min(MAX_PATIENCE_MS, this.settings.api.requestTimeout / 2);
    const result = await Promise.race([
      running.finally(() => timer.ring()),
      timer.wait(patienceMs).then(() => Promise.race([running, Promise.resolve(null)])),
    ]);
    return { id, result };
  }
}

function cutOff(): ProblemError {
  const detail = 'The import was cut off, since warehouse-sync is stopping. Send the file again.';
  return new ProblemError({ code: 'UNAVAILABLE', detail });
}
