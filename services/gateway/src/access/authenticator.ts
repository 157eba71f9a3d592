import { timingSafeEqual } from 'node:crypto';
import { invalidField, ProblemError } from '@holdfast/contracts';
import { v4 as uuid } from 'uuid';
import { digest } from '../digest.ts';
import { guestOwner, sessionId, type Caller } from './caller.ts';
import type { ConsolePasses } from './console-passes.ts';
import type { TokenVerifier } from './tokens.ts';

const OPERATOR: Caller = {
  type: 'operator',
  owner: 'operator',
  id: null,
  roles: ['admin'],
  membershipLevel: null,
};

/**
 * The console's cookie counts only beside this header. A form cannot send a header, and CORS never
 * lets another origin's script send one with cookies, so no other page can act as the operator.
 */
export const CONSOLE_HEADER = 'X-Holdfast-Console';

export interface Credentials {
  authorization: string | undefined;
  sessionId: string | undefined;
  /** The `Cookie` header of a request that has the console's header. */
  consoleCookies?: string | undefined;
}

export class Authenticator {
  private readonly operatorKeyDigest: Buffer;

  constructor(
    operatorKey: string,
    private readonly verifyToken: TokenVerifier,
    private readonly passes: ConsolePasses,
  ) {
    this.operatorKeyDigest = Buffer.from(digest(operatorKey));
  }

  /** Credentials that are wrong are refused: their sender is never taken for a guest. */
  identify(credentials: Credentials): Caller | Promise<Caller> {
    if (credentials.authorization === undefined) {
      const { consoleCookies } = credentials;
      return consoleCookies === undefined
        ? guest(credentials.sessionId)
        : this.signedIn(consoleCookies);
    }
    const secret = /^Bearer +(\S.*)$/i.exec(credentials.authorization)?.[1];
    if (secret === undefined) {
      const detail = 'Expected the Authorization header to be "Bearer <token or operator key>".';
      throw new ProblemError({ code: 'UNAUTHENTICATED', detail });
    }
    // Digests have one length, so the time taken tells nothing of the key, not even its length.
    if (timingSafeEqual(Buffer.from(digest(secret)), this.operatorKeyDigest)) return OPERATOR;
    return this.tokenHolder(secret);
  }

  private async signedIn(cookies: string): Promise<Caller> {
    const holder = await this.passes.readCookie(cookies, Date.now());
    if (holder === null) {
      const detail = 'The console is signed out. Sign in again.';
      throw new ProblemError({ code: 'UNAUTHENTICATED', detail });
    }
    const { id } = holder;
    return id === null ? OPERATOR : { ...OPERATOR, id, owner: `customer:${id}` };
  }

  private async tokenHolder(token: string): Promise<Caller> {
    const { sub, roles, membershipLevel } = await this.verifyToken(token);
    const type = roles.includes('admin') ? 'operator' : 'customer';
    // Administrators keep their own carts and idempotency keys.
    return { type, owner: `customer:${sub}`, id: sub, roles, membershipLevel };
  }
}

function guest(sent: string | undefined): Caller {
  if (sent !== undefined && !sessionId.safeParse(sent).success) {
    const message = 'Expected a UUID. Leave the header out of a write to be given one';
    throw new ProblemError(invalidField('X-Session-Id', message));
  }
  const session = sent ?? uuid();
  return {
    type: 'guest',
    owner: guestOwner(session),
    id: null,
    roles: [],
    membershipLevel: null,
    newSessionId: sent === undefined ? session : undefined,
  };
}
