import { idempotencyKeys } from '../declaration/primary-tables.ts';
import { everyPage } from '../declaration/reader.ts';
import type { BatchDraft } from '../loop/batch-draft.ts';
import type { Writer } from '../writer.ts';

/** A record in flight stays, since without it a repeat would be carried out twice. */
export async function forgetRequests(
  { reader, loop, store }: Writer,
  owner: string,
  untilMs: number,
): Promise<void> {
  for await (const page of everyPage(reader, idempotencyKeys, 'id', ({ key }) => key, { owner })) {
    await loop.execute((draft: BatchDraft) => {
      for (const { key } of page) {
        const record = draft.get(idempotencyKeys, key);
        if (record?.outcome && record.openedAtMs <= untilMs) {
          draft.put(idempotencyKeys, key, undefined);
        }
      }
    });
  }
  // With its quotes, so that one person's name is not found inside another's.
  await store.parked.removeContaining(JSON.stringify(owner));
}
