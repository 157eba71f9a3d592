import { minorUnitsOf, type Problem } from '@holdfast/contracts';

/** They have no minor unit, and Stripe wants them in hundredths all the same. */
const SENT_IN_HUNDREDTHS = ['ISK', 'UGX'];
const MAX_STRIPE_AMOUNT = 99_999_999;

/** Stripe judges by the currency that the account is paid out in, so it may refuse more. */
const MINIMUMS: Record<string, number> = {
  AUD: 50,
  BRL: 50,
  CAD: 50,
  CHF: 50,
  CZK: 1500,
  DKK: 250,
  EUR: 50,
  GBP: 30,
  HKD: 400,
  HUF: 17_500,
  INR: 50,
  JPY: 50,
  MXN: 1000,
  NOK: 300,
  NZD: 50,
  PLN: 200,
  SEK: 300,
  SGD: 50,
  USD: 50,
};

export function stripeAmount(amount: number, currency: string): number {
  return SENT_IN_HUNDREDTHS.includes(currency) ? amount * 100 : amount;
}

export function unchargeable(amount: number, currency: string): Problem | null {
  const least = MINIMUMS[currency] ?? 1;
  const most = Math.floor(MAX_STRIPE_AMOUNT / stripeAmount(1, currency));
  if (amount >= least && amount <= most) return null;
  const detail =
    `Stripe charges from ${written(least, currency)} to ${written(most, currency)}, and ` +
    `${written(amount, currency)} is due. Cancel the order, and place one within these limits.`;
  return { code: 'AMOUNT_NOT_CHARGEABLE', detail };
}

function written(amount: number, currency: string): string {
  const digits = minorUnitsOf(currency);
  if (digits === 0) return `${amount} ${currency}`;
  const figures = String(amount).padStart(digits + 1, '0');
  return `${figures.slice(0, -digits)}.${figures.slice(-digits)} ${currency}`;
}
