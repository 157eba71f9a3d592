import { minorUnitsOf } from '@holdfast/contracts/currencies';

/** A comma before three digits could as well mark thousands, so it is not taken. */
const AMOUNT = /^(\d+)(?:(?:\.|,(?!\d{3}))(\d+))?$/;

/** Reads major units as minor ones, digit by digit. Null for what is not exactly an amount. */
export function parseAmount(text: string, currency: string): number | null {
  const decimals = minorUnitsOf(currency);
  const [, whole, fraction = ''] = AMOUNT.exec(text.trim()) ?? [];
  if (whole === undefined || fraction.length > decimals) return null;
  const amount = Number(whole + fraction.padEnd(decimals, '0'));
  return Number.isSafeInteger(amount) ? amount : null;
}

/** As it would be typed: 1999 is "19.99" in USD. No amount is no text. */
export function amountText(amount: number | null | undefined, currency: string): string {
  if (amount === null || amount === undefined) return '';
  const decimals = minorUnitsOf(currency);
  if (decimals === 0) return String(amount);
  const digits = String(amount).padStart(decimals + 1, '0');
  return `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

export function formatAmount(amount: number, currency: string): string {
  const decimals = minorUnitsOf(currency);
  const format = new Intl.NumberFormat(undefined, {
    style: 'currency',
    currency,
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
  return format.format(amountText(amount, currency) as `${number}`);
}

const PERCENT = new Intl.NumberFormat('en', { style: 'percent', maximumFractionDigits: 20 });

/** 0.07 is "7", which multiplying by 100 would not give. */
export function percentText(fraction: number): string {
  return PERCENT.format(fraction).replace('%', '');
}
