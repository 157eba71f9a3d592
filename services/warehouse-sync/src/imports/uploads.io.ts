import { randomUUID } from 'node:crypto';
import { appendFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FILE_LIMITS, ProblemError, type Input } from '@holdfast/contracts';

const MAX_UPLOADS = 4;
const MAX_SILENCE_MS = 60_000;

interface Upload {
  path: string;
  byteCount: number;
  arrivedAtMs: number;
  /** Null once it is whole. */
  lastPartAtMs: number | null;
}

/** Files that are arriving or being imported, on this machine's disk. */
export class Uploads {
  private readonly all = new Map<string, Upload>();

  async add({ importId, offset, base64 }: Input<'UPLOAD_PART'>, nowMs: number): Promise<void> {
    if (offset === 0 && !this.all.has(importId)) this.open(importId, nowMs);
    const upload = this.arriving(importId, offset);
    const bytes = Buffer.from(base64, 'base64');
    if (offset + bytes.length > FILE_LIMITS.bytes) {
      const detail = `The file is over the limit of ${FILE_LIMITS.bytes} bytes.`;
      throw new ProblemError({ code: 'PAYLOAD_TOO_LARGE', detail });
    }
    upload.lastPartAtMs = nowMs;
    await appendFile(upload.path, bytes, { mode: 0o600 });
    upload.byteCount += bytes.length;
  }

  /** From now on only `remove` ends it. */
  finish(importId: string, byteCount: number): Upload {
    const upload = this.arriving(importId, byteCount);
    upload.lastPartAtMs = null;
    return upload;
  }

  /** Removes it, unless it is being imported. */
  async drop(importId: string): Promise<void> {
    if (this.all.get(importId)?.lastPartAtMs !== null) await this.remove(importId);
  }

  async dropAbandoned(nowMs: number): Promise<void> {
    for (const [importId, { lastPartAtMs }] of this.all) {
      if (nowMs > (lastPartAtMs ?? Infinity) + MAX_SILENCE_MS) await this.remove(importId);
    }
  }

  async remove(importId: string): Promise<void> {
    const upload = this.all.get(importId);
    this.all.delete(importId);
    if (upload) await rm(upload.path, { force: true });
  }

  private open(importId: string, nowMs: number): void {
    if (this.all.size >= MAX_UPLOADS) {
      const detail = `${MAX_UPLOADS} imports are under way already. Try again when one has ended.`;
      throw new ProblemError({ code: 'UNAVAILABLE', detail });
    }
    const path = join(tmpdir(), `holdfast-upload-${randomUUID()}`);
    this.all.set(importId, { path, byteCount: 0, arrivedAtMs: nowMs, lastPartAtMs: nowMs });
  }

  private arriving(importId: string, byteCount: number): Upload {
    const upload = this.all.get(importId);
    if (upload?.byteCount === byteCount && upload.lastPartAtMs !== null) return upload;
    const detail = 'A part of the upload was lost, and nothing was imported. Send the file again.';
    throw new ProblemError({ code: 'UNAVAILABLE', detail });
  }
}
