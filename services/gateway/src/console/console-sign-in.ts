import { ProblemError } from '@holdfast/contracts';
import { Router, type CookieOptions, type Request } from 'express';
import { decodeJwt } from 'jose';
import { z } from 'zod';
import { CONSOLE_HEADER, type Authenticator } from '../access/authenticator.ts';
import { requireAccess } from '../access/caller.ts';
import type { ConsolePasses, PassHolder } from '../access/console-passes.ts';
import { readJsonBody } from '../http/json-body.ts';
import { validate } from '../http/validation.ts';
import type { Admission } from '../limits/admission.ts';
import { addressKey, type RateLimit } from '../limits/rate-limit.ts';

const credential = z.string().min(1).max(8192);
const proof = z.union(
  [z.strictObject({ secret: credential }), z.strictObject({ ticket: credential })],
  'Expected either "secret" or "ticket", of 1 to 8192 characters',
);

export interface SignInParts {
  admission: Admission;
  authenticator: Authenticator;
  passes: ConsolePasses;
  rateLimit: RateLimit | null;
}

/** Gives and takes back the console's cookie, and makes the links that sign in. */
export function consoleSignIn(parts: SignInParts): Router {
  const { admission, authenticator, passes, rateLimit } = parts;

  async function bearerOf(authorization: string | undefined): Promise<PassHolder> {
    const caller = await authenticator.identify({ authorization, sessionId: undefined });
    requireAccess(caller, 'operator');
    const token = caller.id === null ? undefined : authorization?.split(' ').at(-1);
    const exp = token === undefined ? undefined : decodeJwt(token).exp;
    return { id: caller.id, untilMs: exp === undefined ? null : exp * 1000 };
  }

  async function holderOf(ticket: string): Promise<PassHolder> {
    const holder = await passes.read('ticket', ticket, Date.now());
    if (holder) return holder;
    const detail = 'This link has expired, or is for another shop. "holdfast console" makes one.';
    throw new ProblemError({ code: 'UNAUTHENTICATED', detail });
  }

  /** Wrong credentials count against their address, as they do in the API. */
  function counted(request: Request, attempt: Promise<PassHolder>): Promise<PassHolder> {
    return attempt.catch((error: unknown) => {
      rateLimit?.count(addressKey(request.ip), performance.now());
      throw error;
    });
  }

  const router = Router();
  router.post('/tickets', async (request, response) => {
    const holder = await counted(request, bearerOf(request.headers.authorization));
    const { text, expiresAtMs } = await passes.write('ticket', holder, Date.now());
    response.set('Cache-Control', 'no-store');
    response.status(201).json({ ticket: text, expiresAt: new Date(expiresAtMs).toISOString() });
  });
  router
    .route('/session')
    .all((request, response, next) => {
      response.set('Cache-Control', 'no-store');
      if (request.get(CONSOLE_HEADER) !== undefined) {
        next();
        return;
      }
      const detail = `Only the console may use this route. It sends ${CONSOLE_HEADER}.`;
      throw new ProblemError({ code: 'FORBIDDEN', detail });
    })
    .get(async (request, response) => {
      response.json(sessionOf(await passes.readCookie(request.get('cookie') ?? '', Date.now())));
    })
    .post(async (request, response) => {
      const place = admission.enter('signIn');
      const body = await readJsonBody(request, place).finally(() => place.leave());
      const given = validate(proof, body, 'body');
      const attempt =
        'ticket' in given ? holderOf(given.ticket) : bearerOf(`Bearer ${given.secret}`);
      const holder = await counted(request, attempt);
      const { text, expiresAtMs } = await passes.write('session', holder, Date.now());
      const options = { ...cookieOptions(request), maxAge: expiresAtMs - Date.now() };
      response.cookie(passes.cookieName, text, options).json(sessionOf(holder));
    })
    .delete((request, response) => {
      response.clearCookie(passes.cookieName, cookieOptions(request)).json(sessionOf(null));
    });
  return router;
}

function sessionOf(holder: PassHolder | null): { operator: string | null } {
  return { operator: holder && (holder.id ?? 'operator') };
}

/** The page's origin tells of a proxy's TLS even where `api.trustProxy` is not set. */
function cookieOptions(request: Request): CookieOptions {
  const secure = request.secure || (request.get('origin')?.startsWith('https:') ?? false);
  return { httpOnly: true, sameSite: 'strict', secure };
}
