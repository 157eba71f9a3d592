import { createHash } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { FILE_LIMITS, invalidField, ProblemError, type Idempotency } from '@holdfast/contracts';

/** The body as it arrives. It throws, and does not just end, if the sender hangs up. */
export async function* readFileBody(
  request: IncomingMessage,
  { maxBytes, isForm }: { maxBytes: number; isForm: boolean } = {
    maxBytes: FILE_LIMITS.bytes,
    isForm: false,
  },
): AsyncGenerator<Buffer> {
  const { 'content-type': type = '', 'content-encoding': encoding = 'identity' } = request.headers;
  if ((!isForm && /^multipart\//i.test(type)) || encoding.toLowerCase() !== 'identity') {
    const detail = 'Expected the file itself as the body, not a form, and not compressed.';
    throw new ProblemError({ code: 'UNSUPPORTED_MEDIA_TYPE', detail });
  }
  if (Number(request.headers['content-length']) > maxBytes) throw tooLarge(maxBytes);
  let byteCount = 0;
  try {
    // A refusal half way must leave the connection open for its answer.
    for await (const chunk of request.iterator({ destroyOnReturn: false })) {
      byteCount += (chunk as Buffer).length;
      if (byteCount > maxBytes) throw tooLarge(maxBytes);
      yield chunk as Buffer;
    }
  } catch (error) {
    if (error instanceof ProblemError) throw error;
    throw new ProblemError(invalidField('body', 'The connection ended before the file did'));
  } finally {
    request.resume();
  }
}

/** Once the file has passed, the fingerprint covers it, so a key cannot serve for another file. */
export async function* fingerprinted(
  file: AsyncIterable<Buffer>,
  idempotency: Idempotency | undefined,
): AsyncGenerator<Buffer> {
  const hash = idempotency && createHash('sha256');
  for await (const chunk of file) {
    hash?.update(chunk);
    yield chunk;
  }
  if (hash) coverFile(idempotency, [hash.digest()]);
}

export function coverFile(idempotency: Idempotency, parts: (Buffer | string)[]): void {
  const hash = createHash('sha256').update(idempotency.fingerprint);
  for (const part of parts) hash.update(part);
  idempotency.fingerprint = hash.digest('base64url').slice(0, idempotency.fingerprint.length);
}

function tooLarge(maxBytes: number): ProblemError {
  const detail = `The file is over the limit of ${Math.floor(maxBytes / 1024 / 1024)} MiB.`;
  return new ProblemError({ code: 'PAYLOAD_TOO_LARGE', detail });
}
