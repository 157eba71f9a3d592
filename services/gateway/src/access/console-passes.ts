import { scrypt } from 'node:crypto';
import { promisify } from 'node:util';
import { errors, jwtVerify, SignJWT } from 'jose';
import { digest } from '../digest.ts';

/** A `session` is the value of the console's cookie. A `ticket` is in a link, and buys a session. */
export type PassKind = 'session' | 'ticket';

const LIFE_MS: Record<PassKind, number> = { session: 12 * 3_600_000, ticket: 10 * 60_000 };

export interface PassHolder {
  /** The `sub` of an administrator's token, or null for the operator key. */
  id: string | null;
  /** When the proof that the holder first gave runs out. No pass outlives it. */
  untilMs: number | null;
}

export interface Pass {
  text: string;
  expiresAtMs: number;
}

/** Passes are signed and not stored, so every gateway with the operator key accepts them. */
export class ConsolePasses {
  /** Cookies ignore ports, so two shops on one host need two names. */
  readonly cookieName: string;

  private constructor(private readonly key: Buffer) {
    this.cookieName = `holdfast-${digest(key.toString('hex')).slice(0, 8)}`;
  }

  /** The slow hash keeps a pass from being a quick test of guessed keys. */
  static async signedWith(operatorKey: string): Promise<ConsolePasses> {
    const key = await promisify(scrypt)(operatorKey, 'holdfast console passes', 32);
    return new ConsolePasses(key as Buffer);
  }

  async write(kind: PassKind, { id, untilMs }: PassHolder, nowMs: number): Promise<Pass> {
    const expiresAtMs = Math.min(nowMs + LIFE_MS[kind], untilMs ?? Infinity);
    const text = await new SignJWT({ id, untilMs })
      .setProtectedHeader({ alg: 'HS256' })
      .setAudience(kind)
      .setExpirationTime(Math.floor(expiresAtMs / 1000))
      .sign(this.key);
    return { text, expiresAtMs };
  }

  /** Null for a pass that has expired, is of the other kind, or is not this shop's. */
  async read(kind: PassKind, text: string, nowMs: number): Promise<PassHolder | null> {
    const options = { algorithms: ['HS256'], audience: kind, currentDate: new Date(nowMs) };
    try {
      const { payload } = await jwtVerify<PassHolder>(text, this.key, options);
      return { id: payload.id, untilMs: payload.untilMs };
    } catch (error) {
      if (error instanceof errors.JOSEError) return null;
      throw error;
    }
  }

  /** Whose session is in a `Cookie` header. */
  readCookie(header: string, nowMs: number): Promise<PassHolder | null> {
    const [, text = ''] = new RegExp(`(?:^|;) *${this.cookieName}=([\\w.-]+)`).exec(header) ?? [];
    return this.read('session', text, nowMs);
  }
}
