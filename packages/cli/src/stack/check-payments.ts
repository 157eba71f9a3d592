import { requireChargeableCurrency, settingsSchema, type Settings } from '@holdfast/contracts';
import type { StackOptions } from './stack.ts';

const LOOPBACK = /^(localhost|127(\.\d+){3}|::1|\[::1\])$/;

/** Simulated payments give goods away, so they are only for a shop that stays on this machine. */
export function checkPayments(
  options: Pick<StackOptions, 'settings' | 'variables' | 'host'>,
): void {
  const { settings: written = {}, variables = {}, host = '127.0.0.1' } = options;
  if (!written.payments?.enabled) return;
  const settings = settingsSchema.parse(written);
  requireChargeableCurrency(settings.currency);
  const sign = settings.payments.stripe ? null : signOfProduction(settings, variables, host);
  if (sign === null) return;
  throw new Error(
    `Payments are on without payments.stripe, and Stripe is not simulated when ${sign}. ` +
      'Set payments.stripe.secretKey and payments.stripe.webhookSecret.',
  );
}

function signOfProduction(
  { auth, warehouses }: Settings,
  variables: NodeJS.ProcessEnv,
  host: string,
): string | null {
  if (variables.NODE_ENV === 'production') return 'NODE_ENV is production';
  if (!LOOPBACK.test(host)) return `the shop listens on ${host}`;
  if (isElsewhere(auth.jwksUrl)) return 'auth.jwksUrl is on another machine';
  const real = warehouses.find((each) => each.adapter !== 'file' && isElsewhere(each.baseUrl));
  return real ? `the warehouse "${real.id}" is on another machine` : null;
}

function isElsewhere(url: string | undefined): boolean {
  return url !== undefined && !LOOPBACK.test(new URL(url).hostname);
}
