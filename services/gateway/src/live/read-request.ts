import { describeIssues, LIVE_REQUESTS, liveRequest, ProblemError } from '@holdfast/contracts';
import type { LiveRequest } from '@holdfast/contracts';

/** A message that has credentials is an `auth`, whatever it calls itself. */
export function readRequest(text: string): LiveRequest {
  const sent = parseObject(text);
  const isAuth = 'token' in sent || 'sessionId' in sent;
  const parsed = liveRequest.safeParse(isAuth ? { ...sent, type: 'auth' } : sent);
  if (parsed.success) return parsed.data;
  throw invalid(`${describeIssues(parsed.error)}.`);
}

function parseObject(text: string): object {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    // The parser's own words would quote the message, which may hold a secret.
    throw invalid('The message is not JSON.');
  }
  if (typeof json === 'object' && json !== null && !Array.isArray(json)) return json;
  throw invalid(`Expected an object with a type: ${Object.keys(LIVE_REQUESTS).join(', ')}.`);
}

function invalid(detail: string): ProblemError {
  return new ProblemError({ code: 'INVALID_REQUEST', detail });
}
