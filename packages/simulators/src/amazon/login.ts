import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { Answer } from '../warehouse/protocol.ts';

const TOKEN_LIFE_SECONDS = 3600;

/** They open nothing but this server. */
export const CREDENTIALS = {
  clientId: 'simulated-client',
  clientSecret: 'simulated secret&=+',
  refreshToken: 'Atzr|simulated',
};

const grant = z.object({
  grant_type: z.literal('refresh_token'),
  refresh_token: z.literal(CREDENTIALS.refreshToken),
  client_id: z.literal(CREDENTIALS.clientId),
  client_secret: z.literal(CREDENTIALS.clientSecret),
});

/** Login with Amazon: trades a refresh token for access tokens that last an hour. */
export class Login {
  private readonly expiries = new Map<string, number>();

  issue(form: unknown, nowMs: number): Answer {
    if (!grant.safeParse(form).success) {
      const body = { error: 'invalid_grant', error_description: 'The credentials are not valid' };
      return { status: 400, body };
    }
    for (const token of this.expiries.keys()) {
      if (!this.accepts(token, nowMs)) this.expiries.delete(token);
    }
    const token = `Atza|${randomUUID()}`;
    this.expiries.set(token, nowMs + TOKEN_LIFE_SECONDS * 1000);
    const body = { access_token: token, token_type: 'bearer', expires_in: TOKEN_LIFE_SECONDS };
    return { status: 200, body };
  }

  accepts(token: string | undefined, nowMs: number): boolean {
    return nowMs < (this.expiries.get(token ?? '') ?? -Infinity);
  }
}
