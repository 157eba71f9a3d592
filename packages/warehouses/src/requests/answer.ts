import { describeIssues } from '@holdfast/contracts';
import type { Dispatcher } from 'undici';
import type { z } from 'zod';
import { WarehouseError } from '../warehouse-error.ts';
import { reasonIn, type Concealed } from './reason.ts';

const MAX_BODY_MIB = 64;
const MAX_REASON_BYTES = 64 * 1024;

/** A warehouse's answer, whose body has not been read yet. */
export class Answer {
  constructor(
    /** The method and path. Never the whole URL, which may hold a secret. */
    readonly requestName: string,
    readonly requestedAtMs: number,
    private readonly response: Dispatcher.ResponseData,
    private readonly concealed: Concealed,
  ) {}

  get status(): number {
    return this.response.statusCode;
  }

  get ok(): boolean {
    return this.status >= 200 && this.status < 300;
  }

  header(name: string): string | undefined {
    return [this.response.headers[name]].flat()[0];
  }

  /** The body of a 2xx. Any other answer is thrown. */
  async json<Body>(schema: z.ZodType<Body>): Promise<Body> {
    if (!this.ok) throw new WarehouseError('notDone', await this.describe());
    const text = await this.text(MAX_BODY_MIB * 1024 * 1024);
    if (text === null) throw this.unreadable(`it is over ${MAX_BODY_MIB} MiB; send it in pages`);
    let json: unknown;
    try {
      json = JSON.parse(text);
    } catch {
      throw this.unreadable('it is not valid JSON');
    }
    const parsed = schema.safeParse(json);
    if (!parsed.success) throw this.unreadable(describeIssues(parsed.error));
    return parsed.data;
  }

  /** The status, with the warehouse's own words if it gave any. */
  async describe(): Promise<string> {
    // The status is the answer, even if the body that explains it breaks off.
    const text = await this.text(MAX_REASON_BYTES).catch(() => null);
    const reason = reasonIn(text ?? '', this.concealed);
    const answered = `The warehouse answered ${this.status} to ${this.requestName}`;
    return reason === '' ? `${answered}.` : `${answered}: ${reason}`;
  }

  /** Frees the connection. */
  async discard(): Promise<void> {
    await this.response.body.dump().catch(() => undefined);
  }

  private async text(maxBytes: number): Promise<string | null> {
    const chunks: Buffer[] = [];
    let bytes = 0;
    for await (const chunk of this.response.body as AsyncIterable<Buffer>) {
      bytes += chunk.length;
      if (bytes > maxBytes) return null;
      chunks.push(chunk);
    }
    return new TextDecoder().decode(Buffer.concat(chunks));
  }

  private unreadable(why: string): WarehouseError {
    const message = `The warehouse's answer to ${this.requestName} is unreadable: ${why}.`;
    return new WarehouseError('unknown', message);
  }
}
