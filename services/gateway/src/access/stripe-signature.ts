import { createHmac, timingSafeEqual } from 'node:crypto';
import type { Problem } from '@holdfast/contracts';

const TOLERANCE_MS = 300_000;

/** While a secret is being replaced, the header has a signature for each. */
export function checkStripeSignature(
  secret: string | undefined,
  body: Buffer,
  header: string | undefined,
  nowMs: number,
): Problem | null {
  if (secret === undefined) return refused('the settings have no payments.stripe.webhookSecret');
  const parts = header?.split(',') ?? [];
  const valuesOf = (form: RegExp): string[] => parts.flatMap((part) => form.exec(part)?.[1] ?? []);
  const [seconds] = valuesOf(/^t=(\d{1,12})$/);
  if (seconds === undefined) return refused('Stripe-Signature is missing, or has no time');
  const expected = createHmac('sha256', secret).update(`${seconds}.`).update(body).digest();
  const matches = (hex: string): boolean => timingSafeEqual(Buffer.from(hex, 'hex'), expected);
  if (!valuesOf(/^v1=([0-9a-f]{64})$/).some(matches)) return refused('it does not match the body');
  const isFresh = Math.abs(nowMs - Number(seconds) * 1000) <= TOLERANCE_MS;
  return isFresh ? null : refused('its time is more than five minutes from ours');
}

function refused(reason: string): Problem {
  return { code: 'UNAUTHENTICATED', detail: `The signature is refused: ${reason}.` };
}
