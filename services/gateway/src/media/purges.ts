import { MEDIA_LIMITS } from '@holdfast/contracts';
import { reasonOf, type Logger, type ServiceClient } from '@holdfast/runtime';
import type { MediaLibrary } from './media-library.ts';

const EVERY_MS = 60_000;
const TIMEOUT_MS = 10_000;

/** Removes the bytes that no request did: those of an erasure, or of a time when the store was away. */
export async function purge(client: ServiceClient, media: MediaLibrary): Promise<void> {
  const options = { timeoutMs: TIMEOUT_MS, correlationId: 'media-purge' };
  for (;;) {
    const mediaIds: string[] = [];
    for (const { kind, mediaId } of await client.call('LIST_DISCARDED_MEDIA', {}, options)) {
      if (await media.discard(kind, mediaId)) mediaIds.push(mediaId);
    }
    if (mediaIds.length > 0) await client.call('CONFIRM_MEDIA_PURGE', { mediaIds }, options);
    if (mediaIds.length < MEDIA_LIMITS.purgedAtOnce) return;
  }
}

/** Returns what stops it. */
export function keepPurging(
  client: ServiceClient,
  media: MediaLibrary,
  logger: Logger,
): () => void {
  let running: Promise<void> | undefined;
  const timer = setInterval(() => {
    running ??= purge(client, media)
      .catch((error: unknown) => logger.debug({ reason: reasonOf(error) }, 'A purge is put off'))
      .finally(() => (running = undefined));
  }, EVERY_MS);
  return () => clearInterval(timer);
}
