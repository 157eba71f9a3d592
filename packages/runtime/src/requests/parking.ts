import type { z } from 'zod';
import { reasonOf } from '../logger.ts';
import { parseMessage } from '../transport/parse-message.ts';
import type { Writer } from '../writer.ts';

/** A message that cannot be parsed is kept with the reason, and holds up no other. */
export function parseOrPark<Message>(
  schema: z.ZodType<Message>,
  address: string,
  body: string,
  { store, logger }: Writer,
): Message | null {
  const parsed = parseMessage(schema, body);
  if ('message' in parsed) return parsed.message;
  logger.warn({ address }, 'Parking a message that cannot be parsed');
  // A follower gets its frames again from their log, so no personal data need be kept here.
  const [impersonal = ''] = body.split('"personal":', 1);
  store.parked.add(address, impersonal, parsed.reason).catch((error: unknown) => {
    logger.error({ address, reason: reasonOf(error) }, 'A message could not be parked');
  });
  return null;
}
