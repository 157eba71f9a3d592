import { Agent, request } from 'undici';

/** Thousands of shoppers share these connections, as they would behind a proxy. */
const dispatcher = new Agent({ connections: 256 });

type Headers = Record<string, string | undefined>;

/** One caller of the HTTP API. It never throws for a status. */
export class Client {
  readonly url: string;
  readonly headers: Headers;

  constructor(url: string, headers: Headers = {}) {
    this.url = url;
    this.headers = headers;
  }

  get sessionId() {
    return this.headers['x-session-id'];
  }

  /** The same caller, at another gateway. */
  at(url: string) {
    return new Client(url, this.headers);
  }

  get = (path: string, headers?: Headers) => this.send('GET', path, undefined, headers);
  delete = (path: string, headers?: Headers) => this.send('DELETE', path, undefined, headers);
  post = (path: string, body?: unknown, headers?: Headers) =>
    this.send('POST', path, body, headers);
  put = (path: string, body?: unknown, headers?: Headers) => this.send('PUT', path, body, headers);

  add = (productId: string, quantity: number, headers?: Headers) =>
    this.post('/v1/cart/items', { productId, quantity }, headers);
  checkout = (options = {}, headers?: Headers) => this.post('/v1/cart/checkout', options, headers);

  /** A string or a buffer is sent as it is; any other body as JSON. */
  async send(method: string, path: string, body?: unknown, headers: Headers = {}) {
    const isRaw = body === undefined || typeof body === 'string' || Buffer.isBuffer(body);
    const own = Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]);
    const response = await request(`${this.url}${path}`, {
      dispatcher,
      method,
      headers: {
        ...(body === undefined ? {} : { 'content-type': 'application/json' }),
        ...this.headers,
        ...Object.fromEntries(own),
      },
      body: isRaw ? body : JSON.stringify(body),
    });
    const text = await response.body.text();
    const isJson = text !== '' && String(response.headers['content-type']).includes('json');
    return {
      status: response.statusCode,
      headers: response.headers,
      body: isJson ? JSON.parse(text) : text,
    };
  }

  /** The body of a GET that must succeed. */
  async read(path: string) {
    const { status, body } = await this.get(path);
    if (status !== 200) throw new Error(`GET ${path} answered ${status}: ${JSON.stringify(body)}`);
    return body;
  }
}
