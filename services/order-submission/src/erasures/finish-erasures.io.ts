import { event } from '@holdfast/contracts';
import type { WorkerContext } from '@holdfast/runtime';
import { everyPage } from '@holdfast/runtime/rules';
import { removeOrderFile } from '@holdfast/warehouses';
import { erasures, fileRemovals } from './erasures.ts';

const PAGE_SIZE = 100;

export async function finishErasures(
  context: WorkerContext,
  ordersFolders: ReadonlyMap<string, string>,
): Promise<void> {
  const { reader, execute, signal } = context;
  const changed = context.watch(erasures, fileRemovals);
  while (!signal.aborted) {
    // An erasure's files are queued before it is, so those of these are all found below.
    const taken = await reader.list(erasures, { orderBy: 'id', limit: PAGE_SIZE });
    for await (const page of everyPage(reader, fileRemovals, 'id', (file) => file.submissionId)) {
      for (const file of page) {
        const folder = ordersFolders.get(file.warehouseId);
        if (folder !== undefined) await removeOrderFile(folder, file.submissionId);
        await execute((draft) => draft.record(event('ORDER_FILE_REMOVED', file)));
      }
    }
    for (const { requestedAtMs, ...erasure } of taken) {
      await context.forgetRequests(erasure.owner, requestedAtMs);
      const confirmed = event('ERASURE_CONFIRMED', erasure);
      await execute((draft) => draft.record(confirmed), erasure.erasureId);
    }
    await changed.wait(Infinity);
  }
}
