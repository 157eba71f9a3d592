import { event, type Input, type Payload } from '@holdfast/contracts';
import { defineTable, type Decision, type Draft } from '@holdfast/runtime/rules';

/** Deleted images and files whose bytes may still be in the store, which only a gateway reaches. */
export const discards = defineTable<Payload<'MEDIA_DISCARDED'>>({
  name: 'discarded_media',
  key: ['mediaId'],
  opens: { MEDIA_DISCARDED: (discard) => discard },
  evolve: { MEDIA_PURGED: () => undefined },
});

/** Several gateways may report the same ones. */
export function confirmPurge(draft: Draft, request: Input<'CONFIRM_MEDIA_PURGE'>): Decision<null> {
  const due = [...new Set(request.mediaIds)].filter((mediaId) => draft.get(discards, mediaId));
  draft.record(...due.map((mediaId) => event('MEDIA_PURGED', { mediaId })));
  return { result: null };
}
