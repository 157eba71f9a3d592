import type { ServerResponse } from 'node:http';
import { pipeline } from 'node:stream';
import { headersOf, type ServedFile } from '../media/served-file.ts';
import { SECURITY_HEADERS } from './security-headers.ts';

const OF_EVERY_REPLY = Object.entries({ ...SECURITY_HEADERS, 'Cache-Control': 'no-store' }).flat();

/** Gathers a response's headers in one list, which Node writes faster than ones set one by one. */
export class Reply {
  private readonly headers: string[];

  constructor(
    private readonly response: ServerResponse,
    readonly correlationId: string,
  ) {
    this.headers = [...OF_EVERY_REPLY, 'X-Correlation-Id', correlationId];
  }

  addHeader(name: string, value: string): void {
    this.headers.push(name, value);
  }

  /** If either end fails half way, the connection is closed. */
  sendFile(status: number, file: ServedFile): void {
    const own = { 'X-Correlation-Id': this.correlationId, ...headersOf(file) };
    this.response.writeHead(status, { ...SECURITY_HEADERS, ...own });
    if (this.response.req.method === 'HEAD') {
      file.stream.destroy();
      this.response.end();
    } else pipeline(file.stream, this.response, () => undefined);
  }

  send(status: number, type: string, text: string): void {
    this.headers.push('Content-Type', type, 'Content-Length', String(Buffer.byteLength(text)));
    this.response.writeHead(status, this.headers).end(text);
  }
}
