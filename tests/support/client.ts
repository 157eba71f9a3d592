import { ApiDocument, type Answer } from './api-document.ts';
import { testFile } from './test-file.ts';

const { Agent, request }: typeof import('undici') = testFile.requireOnce('undici');

/** Thousands of shoppers share these connections, as they would behind a proxy. */
const dispatcher = new Agent({ connections: 256 });

type Headers = Record<string, string | undefined>;

/** A file uses one build, so the first gateway that answers speaks for all. */
let apiDocument: Promise<ApiDocument> | undefined;
const departures = new Set<string>();

// `eventually`, or a test that expects lost connections, would swallow what is thrown.
testFile.atEnd(async () => {
  if (departures.size > 0) throw new Error([...departures].slice(0, 5).join('\n'));
});

async function fetchDocument(url: string) {
  try {
    const { statusCode, body } = await request(`${url}/openapi.json`, { dispatcher });
    const json = await body.text();
    if (statusCode !== 200) throw new Error(`/openapi.json answered ${statusCode}: ${json}`);
    return new ApiDocument(json);
  } catch (error) {
    apiDocument = undefined;
    throw error;
  }
}

async function holdToDocument(url: string, method: string, path: string, answer: Answer) {
  const fault = (await (apiDocument ??= fetchDocument(url))).faultOf(method, path, answer);
  if (fault === null) return;
  const exchange = `${method} ${path.slice(0, 200)} answered ${answer.status}`;
  const body = JSON.stringify(answer.body).slice(0, 500);
  const departure = `${exchange}, which departs from /openapi.json: ${fault}. It sent ${body}`;
  departures.add(departure);
  throw new Error(departure);
}

/** One caller of the HTTP API. It throws for no status, unless the route does not declare it. */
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
  patch = (path: string, body?: unknown, headers?: Headers) =>
    this.send('PATCH', path, body, headers);
  upload = (path: string, bytes: Buffer, type = 'application/octet-stream') =>
    this.post(path, bytes, { 'content-type': type });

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
    const bytes = Buffer.from(await response.body.arrayBuffer());
    const text = bytes.toString();
    const isJson = text !== '' && String(response.headers['content-type']).includes('json');
    const answer = {
      status: response.statusCode,
      headers: response.headers,
      body: isJson ? JSON.parse(text) : text,
    };
    await holdToDocument(this.url, method, path, answer);
    // Not enumerable, so that answers compare and print without it.
    return Object.defineProperty(answer, 'bytes', { value: bytes });
  }

  /** The body of a GET that must succeed. */
  async read(path: string) {
    const { status, body } = await this.get(path);
    if (status !== 200) throw new Error(`GET ${path} answered ${status}: ${JSON.stringify(body)}`);
    return body;
  }
}
