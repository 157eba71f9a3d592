import { connect, type Socket } from 'node:net';

const PATIENCE_MS = 30_000;
const HEAD_END = '\r\n\r\n';
/** Shared, since each read is copied out before the next. */
const readBuffer = Buffer.alloc(65_536);

export interface Answer {
  status: number;
  body: string;
}

/**
 * One keep-alive connection, with one request at a time. It reads no more of HTTP than a status and
 * a length, since what the load spends is taken from the servers, and evens out their ratio.
 */
export class Connection {
  private readonly socket: Socket;
  private readonly host: string;
  private received = '';
  private waiting?: { resolve(answer: Answer): void; reject(error: Error): void };
  private failure?: Error;

  constructor(url: string) {
    const { host, hostname, port } = new URL(url);
    this.host = host;
    const callback = (bytes: number) => {
      this.read(readBuffer.toString('latin1', 0, bytes));
      return true;
    };
    const onread = { buffer: readBuffer, callback };
    this.socket = connect({ host: hostname, port: Number(port), noDelay: true, onread })
      .setTimeout(PATIENCE_MS, () => this.fail(new Error(`No answer in ${PATIENCE_MS} ms.`)))
      .on('error', (error) => this.fail(error))
      .on('close', () => this.fail(new Error('A connection was closed.')));
  }

  get(path: string): Promise<Answer> {
    return this.send(`GET ${path} HTTP/1.1\r\nHost: ${this.host}${HEAD_END}`);
  }

  post(path: string, value: unknown, sessionId?: string): Promise<Answer> {
    const body = JSON.stringify(value);
    const session = sessionId === undefined ? '' : `X-Session-Id: ${sessionId}\r\n`;
    return this.send(
      `POST ${path} HTTP/1.1\r\nHost: ${this.host}\r\n${session}` +
        `Content-Type: application/json\r\nContent-Length: ${Buffer.byteLength(body)}` +
        `${HEAD_END}${body}`,
    );
  }

  close(): void {
    this.socket.destroy();
  }

  private send(request: string): Promise<Answer> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.waiting = { resolve, reject };
      this.socket.write(request);
    });
  }

  private read(text: string): void {
    const received = (this.received += text);
    const headEnd = received.indexOf(HEAD_END);
    if (headEnd < 0) return;
    const length = /\r\ncontent-length: *(\d+)/i.exec(received.slice(0, headEnd))?.[1];
    if (length === undefined) return this.fail(new Error('An answer has no Content-Length.'));
    const body = received.slice(headEnd + HEAD_END.length);
    if (body.length < Number(length)) return;
    this.received = '';
    this.waiting?.resolve({ status: Number(received.split(' ', 2)[1]), body });
  }

  private fail(error: Error): void {
    this.failure ??= error;
    this.waiting?.reject(this.failure);
    this.close();
  }
}
