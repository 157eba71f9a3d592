import { frame, ProblemError, requestMessage, storable, toIsoTime } from '@holdfast/contracts';
import type { RuntimeInput, RuntimeOutput } from '@holdfast/contracts';
import { parseMessage } from '../transport/parse-message.ts';
import { requestAddress } from '../transport/transport.ts';
import type { Writer } from '../writer.ts';

const SHOWN_CHARACTERS = 2000;

export async function listDeadLetters(
  { store }: Writer,
  { after, limit }: RuntimeInput<'LIST_DEAD_LETTERS'>,
): Promise<RuntimeOutput<'LIST_DEAD_LETTERS'>> {
  const found = await store.parked.list(after, limit + 1);
  const data = found.slice(0, limit).map(({ parkedAtMs, body, ...letter }) => ({
    ...letter,
    parkedAt: toIsoTime(parkedAtMs),
    body: storable(body, SHOWN_CHARACTERS),
  }));
  return { data, nextCursor: found.length > limit ? String(data.at(-1)?.id) : null };
}

/** Worth doing after an upgrade, when the service may understand what it did not before. */
export async function retryDeadLetter(
  writer: Writer,
  { id }: RuntimeInput<'RETRY_DEAD_LETTER'>,
): Promise<RuntimeOutput<'RETRY_DEAD_LETTER'>> {
  const { service, store, transport } = writer;
  const [letter] = await store.parked.list(id - 1, 1);
  if (letter?.id !== id) throw noSuchLetter(writer, id);
  const { address, body } = letter;
  const isRequest = address === requestAddress(service.name);
  const parsed = isRequest ? parseMessage(requestMessage, body) : parseMessage(frame, body);
  if ('reason' in parsed) return { delivered: false, reason: parsed.reason };
  await discardDeadLetter(writer, { id });
  transport.send(address, body);
  return { delivered: true, reason: null };
}

export async function discardDeadLetter(
  writer: Writer,
  { id }: RuntimeInput<'DISCARD_DEAD_LETTER'>,
): Promise<RuntimeOutput<'DISCARD_DEAD_LETTER'>> {
  if (!(await writer.store.parked.remove(id))) throw noSuchLetter(writer, id);
  return { id };
}

function noSuchLetter({ service }: Writer, id: number): ProblemError {
  const detail = `The ${service.name} service has no parked message ${id}.`;
  return new ProblemError({ code: 'NOT_FOUND', detail });
}
