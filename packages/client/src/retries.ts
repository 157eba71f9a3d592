export interface RetryOptions {
  /** How many times a request is sent at most. */
  attempts: number;
  /** The longest first pause, where the shop names none. It doubles with each attempt. */
  firstPauseMs: number;
  /** A longer `Retry-After` is not waited for: the caller gets the problem. */
  maxPauseMs: number;
  /** How long one attempt may take. */
  timeoutMs: number;
}

export const DEFAULT_RETRIES: RetryOptions = {
  attempts: 5,
  firstPauseMs: 250,
  maxPauseMs: 10_000,
  timeoutMs: 45_000,
};

/** The last attempt got no answer from Holdfast. A write may or may not have happened. */
export class NoAnswerError extends Error {
  override readonly name = 'NoAnswerError';
  /** Send the write again with this key to learn its outcome. */
  readonly idempotencyKey: string | null;

  constructor(request: Request, cause: unknown) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    super(`${request.method} ${request.url} got no answer from Holdfast: ${reason}`, { cause });
    this.idempotencyKey = request.headers.get('Idempotency-Key');
  }
}

export type Send = (request: Request) => Promise<Response>;

/** Every attempt sends the same bytes and headers, and so the same idempotency key. */
export async function sendWithRetries(
  request: Request,
  send: Send,
  options: RetryOptions,
): Promise<Response> {
  const isRepeatable = request.method === 'GET' || request.headers.has('Idempotency-Key');
  for (let attempt = 1; ; attempt++) {
    const isLast = attempt >= options.attempts;
    let askedMs = 0;
    try {
      const response = await sendOnce(request, send, options.timeoutMs);
      const { status, headers } = response;
      askedMs = Number(headers.get('Retry-After')) * 1000 || 0;
      // A 429 is given before any work is done, so any request may follow it.
      const mayPass = status === 429 || (status === 503 && isRepeatable);
      if (!mayPass || isLast || askedMs > options.maxPauseMs) return response;
    } catch (error) {
      request.signal.throwIfAborted();
      if (isLast || !isRepeatable) throw new NoAnswerError(request, error);
    }
    // Clients that failed together come back apart.
    const backoffMs = options.firstPauseMs * 2 ** (attempt - 1) * (0.5 + Math.random() / 2);
    await pause(Math.min(askedMs + backoffMs, options.maxPauseMs), request.signal);
  }
}

/** Resolves once the whole body is here: an answer that is cut off is no answer. */
async function sendOnce(request: Request, send: Send, timeoutMs: number): Promise<Response> {
  request.signal.throwIfAborted();
  const attempt = new AbortController();
  const giveUp = (): void => attempt.abort(request.signal.reason);
  const timer = setTimeout(() => attempt.abort(new Error(`${timeoutMs} ms passed.`)), timeoutMs);
  request.signal.addEventListener('abort', giveUp);
  try {
    const response = await send(new Request(request.clone(), { signal: attempt.signal }));
    await response.clone().arrayBuffer();
    const type = response.headers.get('Content-Type') ?? 'no content type';
    if (!type.startsWith(response.ok ? 'application/json' : 'application/problem+json')) {
      throw new Error(`Something else, such as a proxy, answered ${response.status} (${type}).`);
    }
    return response;
  } finally {
    clearTimeout(timer);
    request.signal.removeEventListener('abort', giveUp);
  }
}

function pause(durationMs: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, signal.aborted ? 0 : durationMs);
    signal.addEventListener('abort', end);
  });
}
