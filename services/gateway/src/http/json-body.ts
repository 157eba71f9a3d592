import { isUtf8 } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import { invalidField, LIMITS, ProblemError, storable } from '@holdfast/contracts';
import { reasonOf } from '@holdfast/runtime';
import type { Place } from '../limits/admission.ts';

const JSON_TYPE = /^application\/(?:[\w.-]+\+)?json\s*(?:;|$)/i;
const OTHER_CHARSET = /charset=(?!"?utf-?8)/i;

/**
 * An absent body reads as `{}`. `express.json` will not do: it replaces bytes that are not UTF-8,
 * and takes the body of a client that has just hung up for absent, which would place an order
 * without its address.
 */
export async function readJsonBody(
  request: IncomingMessage,
  place: Place | null,
): Promise<unknown> {
  const bytes = await readBytes(request, place);
  if (bytes.length === 0) return {};
  requireJsonType(request);
  return parseJson(bytes);
}

export function parseJson(bytes: Buffer): unknown {
  if (!isUtf8(bytes)) throw invalidBody('Expected UTF-8 text');
  try {
    return JSON.parse(bytes.toString());
  } catch (error) {
    throw invalidBody(`Expected JSON (${storable(reasonOf(error), 200)})`);
  }
}

export function readBytes(request: IncomingMessage, place: Place | null): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const cutOff = (): void => reject(invalidBody('The connection ended before the body did'));
    if (request.destroyed) {
      cutOff();
      return;
    }
    if (Number(request.headers['content-length']) > LIMITS.jsonBytes) {
      reject(tooLarge());
      return;
    }
    const chunks: Buffer[] = [];
    let byteCount = 0;
    const collect = (chunk: Buffer): void => {
      byteCount += chunk.length;
      try {
        if (byteCount > LIMITS.jsonBytes) throw tooLarge();
        place?.holdBody(byteCount);
        chunks.push(chunk);
      } catch (error) {
        // The rest is read and dropped, and its sender may be slow about it.
        request.off('data', collect);
        chunks.length = 0;
        reject(error instanceof Error ? error : new Error(reasonOf(error)));
      }
    };
    request.on('data', collect);
    request.on('end', () => resolve(Buffer.concat(chunks.splice(0))));
    request.on('error', cutOff);
  });
}

function requireJsonType({ headers }: IncomingMessage): void {
  const { 'content-type': type = '', 'content-encoding': encoding = 'identity' } = headers;
  if (!JSON_TYPE.test(type) || OTHER_CHARSET.test(type)) {
    const received = JSON.stringify(type.slice(0, 100));
    const detail = `Expected "Content-Type: application/json" in UTF-8, received ${received}.`;
    throw new ProblemError({ code: 'UNSUPPORTED_MEDIA_TYPE', detail });
  }
  if (encoding.toLowerCase() !== 'identity') {
    const detail = 'Expected a body without Content-Encoding. Send it uncompressed.';
    throw new ProblemError({ code: 'UNSUPPORTED_MEDIA_TYPE', detail });
  }
}

function invalidBody(message: string): ProblemError {
  return new ProblemError(invalidField('body', message));
}

function tooLarge(): ProblemError {
  const detail = `The body is over the limit of ${LIMITS.jsonBytes} bytes.`;
  return new ProblemError({ code: 'PAYLOAD_TOO_LARGE', detail });
}
