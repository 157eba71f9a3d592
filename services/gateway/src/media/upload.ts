import type { IncomingMessage } from 'node:http';
import { invalidField, MEDIA_LIMITS, ProblemError, type Idempotency } from '@holdfast/contracts';
import { coverFile, readFileBody } from '../http/file-body.ts';
import { Overloaded } from '../limits/admission.ts';

const MAX_BYTES_IN_FLIGHT = 128 * 1024 * 1024;
/** For a form's boundaries, headers and fields. */
const FORM_BYTES = 16 * 1024;
const MAX_FORM_PARTS = 20;

export interface Upload {
  bytes: Buffer;
  /** As its sender states it. */
  type: string;
  /** The rest of a form. */
  fields: Record<string, string>;
  fileName?: string;
}

/** Reads the request's file whole, and counts it as in flight for as long as it is used. */
export type WithUpload = <Result>(use: (upload: Upload) => Promise<Result>) => Promise<Result>;

export class Uploads {
  private bytesInFlight = 0;

  of(request: IncomingMessage, idempotency: Idempotency | undefined): WithUpload {
    return async (use) => {
      const type = request.headers['content-type'] ?? '';
      const isForm = /^multipart\/form-data/i.test(type);
      const maxBytes = MEDIA_LIMITS.uploadBytes + (isForm ? FORM_BYTES : 0);
      const chunks: Buffer[] = [];
      let heldBytes = 0;
      try {
        for await (const chunk of readFileBody(request, { maxBytes, isForm })) {
          if (this.bytesInFlight + chunk.length > MAX_BYTES_IN_FLIGHT) {
            throw new Overloaded(`${MAX_BYTES_IN_FLIGHT} bytes of uploads in flight`);
          }
          this.bytesInFlight += chunk.length;
          heldBytes += chunk.length;
          chunks.push(chunk);
        }
        const body = Buffer.concat(chunks.splice(0));
        const upload = isForm ? await fromForm(body, type) : { bytes: body, type, fields: {} };
        if (upload.bytes.length === 0) throw invalidBody('Expected a file, but it is empty');
        // A form that is sent again has another boundary, so only what it holds may count.
        if (idempotency) coverFile(idempotency, [JSON.stringify(upload.fields), upload.bytes]);
        return await use(upload);
      } finally {
        this.bytesInFlight -= heldBytes;
      }
    };
  }
}

async function fromForm(body: Buffer, type: string): Promise<Upload> {
  if (hasManyParts(body, type)) throw invalidBody(`Expected at most ${MAX_FORM_PARTS} parts`);
  const response = new Response(body, { headers: { 'Content-Type': type } });
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- It warns of unbounded bodies.
  const form = await response.formData().catch(() => {
    throw invalidBody('Expected a whole multipart/form-data body, with its boundary');
  });
  const files = [...form.values()].filter((value) => typeof value !== 'string');
  const [file] = files;
  if (!file || files.length > 1) throw invalidBody(`Expected one file, got ${files.length}`);
  if (file.size > MEDIA_LIMITS.uploadBytes) {
    const detail = `The file has ${file.size} bytes, over the limit of ${MEDIA_LIMITS.uploadBytes}.`;
    throw new ProblemError({ code: 'PAYLOAD_TOO_LARGE', detail });
  }
  const fields = [...form].filter((part): part is [string, string] => typeof part[1] === 'string');
  return {
    bytes: Buffer.from(await file.arrayBuffer()),
    type: file.type,
    fields: Object.fromEntries(fields),
    fileName: file.name || undefined,
  };
}

/** A form is parsed in one go, and a hundred thousand parts would hold up every other request. */
function hasManyParts(body: Buffer, type: string): boolean {
  const boundary = /;\s*boundary="?([^";]+)/i.exec(type)?.[1]?.trim() ?? '';
  let at = -1;
  for (let count = 0; count <= MAX_FORM_PARTS + 1; count++) {
    at = body.indexOf(`--${boundary}`, at + 1);
    if (at < 0) return false;
  }
  return true;
}

function invalidBody(message: string): ProblemError {
  return new ProblemError(invalidField('body', message));
}
