import { createHmac, scrypt, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';
import { invalidField, ProblemError, SERVICE_NAMES, type Positions } from '@holdfast/contracts';
import { DIGEST_LENGTH } from '../digest.ts';

const TOKEN = new RegExp(`^(\\d{1,16}(?:-\\d{1,16}){0,31})\\.([\\w-]{${DIGEST_LENGTH}})$`);

/**
 * Carries "at least this new" from one gateway to another. It is signed because a service waits
 * for the positions that it is given, and would wait in vain for made-up ones.
 */
export class PositionTokens {
  private last: { positions: Positions; token: string } | undefined;

  private constructor(private readonly key: Buffer) {}

  /** Anyone can get a token, so the slow hash keeps it from being a quick test of guessed keys. */
  static async signedWith(operatorKey: string): Promise<PositionTokens> {
    const key = await promisify(scrypt)(operatorKey, 'holdfast position tokens', 32);
    return new PositionTokens(key as Buffer);
  }

  /** All the replies in one message share their positions, and so one signature. */
  write(positions: Positions): string {
    if (this.last?.positions !== positions) {
      const text = SERVICE_NAMES.map((name) => positions[name] ?? 0).join('-');
      this.last = { positions, token: `${text}.${this.sign(text)}` };
    }
    return this.last.token;
  }

  read(token: string): Positions {
    const [, text, signature = ''] = TOKEN.exec(token) ?? [];
    if (!text || !timingSafeEqual(Buffer.from(signature), Buffer.from(this.sign(text)))) {
      const message = "Expected the value from one of this shop's responses, unchanged";
      throw new ProblemError(invalidField('X-Holdfast-Position', message));
    }
    const numbers = text.split('-').map(Number);
    return Object.fromEntries(SERVICE_NAMES.map((name, index) => [name, numbers[index] ?? 0]));
  }

  private sign(text: string): string {
    return createHmac('sha256', this.key).update(text).digest('base64url').slice(0, DIGEST_LENGTH);
  }
}
