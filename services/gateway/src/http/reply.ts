import type { ServerResponse } from 'node:http';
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

  send(status: number, type: string, text: string): void {
    this.headers.push('Content-Type', type, 'Content-Length', String(Buffer.byteLength(text)));
    this.response.writeHead(status, this.headers).end(text);
  }
}
