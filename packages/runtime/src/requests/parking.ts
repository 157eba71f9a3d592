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
  store.park(address, body, parsed.reason).catch((error: unknown) => {
    logger.error({ address, reason: reasonOf(error) }, 'A message could not be parked');
  });
  return null;
}
