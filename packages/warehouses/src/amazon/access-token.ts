import type { AmazonWarehouseSettings } from '@holdfast/contracts';
import { request as send } from 'undici';
import { z } from 'zod';
import type { AdapterContext } from '../adapter.ts';
import { Answer } from '../requests/answer.ts';
import { connectionFailure } from '../requests/failures.ts';
import { WarehouseError } from '../warehouse-error.ts';

const REQUEST_NAME = 'POST to its tokenUrl';
const RENEWAL_MARGIN_MS = 5 * 60_000;

const tokenBody = z.object({
  access_token: z.string().regex(/^[!-~]{1,4000}$/),
  expires_in: z.number().positive(),
});

export interface AccessToken {
  value: string;
  /** Well before it expires, so that it outlives any request that carries it. */
  renewAtMs: number;
}

/** Trades the refresh token for an access token. However that fails, no order has been sent. */
export async function fetchAccessToken(
  settings: AmazonWarehouseSettings,
  { nowMs, signal }: AdapterContext,
): Promise<AccessToken> {
  const { tokenUrl, clientId, clientSecret, refreshToken, requestTimeout } = settings;
  const requestedAtMs = nowMs();
  const deadline = AbortSignal.timeout(requestTimeout);
  try {
    const response = await send(tokenUrl, {
      method: 'POST',
      signal: AbortSignal.any([signal, deadline]),
      reset: true,
      headers: { 'content-type': 'application/x-www-form-urlencoded', 'user-agent': 'holdfast' },
      body: new URLSearchParams({
        grant_type: 'refresh_token',
        refresh_token: refreshToken,
        client_id: clientId,
        client_secret: clientSecret,
      }).toString(),
    });
    const concealed = { secrets: [clientSecret, refreshToken], personal: [] };
    const answer = new Answer(REQUEST_NAME, requestedAtMs, response, concealed);
    if (answer.status === 429) throw new WarehouseError('throttled', await answer.describe());
    const { access_token: value, expires_in: lifeSeconds } = await answer.json(tokenBody);
    const lifeMs = lifeSeconds * 1000;
    return { value, renewAtMs: requestedAtMs + lifeMs - Math.min(RENEWAL_MARGIN_MS, lifeMs / 2) };
  } catch (error) {
    if (error instanceof WarehouseError && error.kind === 'throttled') throw error;
    const { message } =
      error instanceof WarehouseError
        ? error
        : connectionFailure(REQUEST_NAME, error, {
            stopping: signal.aborted,
            timedOutAfterMs: deadline.aborted ? requestTimeout : null,
          });
    const advice = 'check tokenUrl, clientId, clientSecret and refreshToken';
    throw new WarehouseError('notDone', `Amazon gave no access token; ${advice}. ${message}`);
  }
}
