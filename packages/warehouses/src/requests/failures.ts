import { WarehouseError } from '../warehouse-error.ts';
import type { Answer } from './answer.ts';
import { retryAfterMs } from './retry-after.ts';

const CREDENTIALS_REFUSED = new Set([401, 403, 407]);
const BEFORE_SENDING = /^UND_ERR_(CONNECT_TIMEOUT|INVALID_ARG)$|CERT|^UNABLE_TO_VERIFY/;

interface SystemError {
  code?: unknown;
  syscall?: unknown;
  /** One for each address of the host. */
  errors?: SystemError[];
}

/** Null for an answer whose meaning depends on the route. */
export async function statusFailure(
  answer: Answer,
  nowMs: number,
  retryAfterHeader = 'retry-after',
): Promise<WarehouseError | null> {
  const { status, requestName } = answer;
  const retryAfter = answer.header(retryAfterHeader) ?? answer.header('retry-after');
  const waitMs = retryAfterMs(retryAfter, answer.header('date'), nowMs);
  if (status === 429) return new WarehouseError('throttled', await answer.describe(), waitMs);
  if (CREDENTIALS_REFUSED.has(status)) {
    const advice = 'Check the credentials in its settings.';
    const message = `The warehouse answered ${status} to ${requestName}. ${advice}`;
    return new WarehouseError('notDone', message);
  }
  if (status === 408 || status >= 500) {
    return new WarehouseError('unknown', await answer.describe(), waitMs);
  }
  if (answer.ok || status >= 400) return null;
  // Following it would hand our credentials to another address, and a 303 may follow a success.
  const advice = 'Redirects are not followed: check its baseUrl.';
  const message = `The warehouse answered ${status} to ${requestName}. ${advice}`;
  return new WarehouseError('unknown', message);
}

/** Gives only the error's code, since a library's message may quote the URL or a header. */
export function connectionFailure(
  requestName: string,
  thrown: unknown,
  { stopping, timedOutAfterMs }: { stopping: boolean; timedOutAfterMs: number | null },
): WarehouseError {
  const error: SystemError = thrown ?? {};
  const code = typeof error.code === 'string' ? error.code : 'no error code';
  if (neverSent(error)) {
    const advice = 'Check that it is up, and its baseUrl and headers.';
    const message = `${requestName} could not reach the warehouse (${code}). ${advice}`;
    return new WarehouseError('notDone', message);
  }
  if (stopping) {
    return new WarehouseError('unknown', `${requestName} was cut off: the service is stopping.`);
  }
  const message =
    timedOutAfterMs === null
      ? `The connection to the warehouse broke during ${requestName} (${code}).`
      : `The warehouse did not answer ${requestName} within ${timedOutAfterMs} ms.`;
  return new WarehouseError('unknown', message);
}

function neverSent({ code, syscall, errors }: SystemError): boolean {
  if (errors !== undefined && errors.length > 0) return errors.every(neverSent);
  if (syscall === 'connect' || syscall === 'getaddrinfo') return true;
  return typeof code === 'string' && BEFORE_SENDING.test(code);
}
