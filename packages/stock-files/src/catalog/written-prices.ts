import { isCurrency, LIMITS, minorUnitsOf } from '@holdfast/contracts';
import { quote, StockFileError } from '../stock-file-error.ts';
import type { Column } from '../table/columns.ts';

const LONGEST = 60;
const NUMBER_AMID_SIGNS = /^([^\d.,(+−–-]*)(.*\d)(\D*)$/;

/** Moves the decimal point in a number's text, since 19.99 × 100 is not 1999 in floating point. */
export function shifted(value: number, places: number): number {
  return Number(`${value}e${places}`);
}

/** How a file may write amounts of the shop's currency. */
export class WrittenPrices {
  private readonly decimals: number;
  private readonly signs: Set<string>;

  constructor(readonly currency: string) {
    this.decimals = minorUnitsOf(currency);
    const symbols = (['symbol', 'narrowSymbol'] as const).flatMap((currencyDisplay) =>
      new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay })
        .formatToParts(1)
        .flatMap(({ type, value }) => (type === 'currency' ? value : [])),
    );
    this.signs = new Set([currency, ...symbols].map(signKey));
  }

  get expectation(): string {
    const most = shifted(LIMITS.price, -this.decimals);
    const decimals = this.decimals === 0 ? 'no decimals' : `at most ${this.decimals} decimals`;
    return `an amount of ${this.currency} from 0 to ${most}, with ${decimals}`;
  }

  isOwn(sign: string): boolean {
    return this.signs.has(signKey(sign));
  }

  /** The number without the currency's sign. Null if anything else stands beside it. */
  bare(text: string): string | null {
    const parts = text.length > LONGEST ? null : NUMBER_AMID_SIGNS.exec(text.normalize('NFKC'));
    if (!parts) return null;
    const [, before = '', number = '', after = ''] = parts;
    return [before, after].every((sign) => !sign.trim() || this.isOwn(sign)) ? number : null;
  }

  /** NaN for what is no price, so that nothing is rounded. */
  inMinorUnits(major: number): number {
    const minor = shifted(major, this.decimals);
    return Number.isInteger(minor) && minor >= 0 && minor <= LIMITS.price ? minor : NaN;
  }

  /** A heading such as `Price (EUR)` speaks for its whole column. */
  checkHeading({ heading }: Column): void {
    const words = heading.match(/\p{Sc}|\p{L}+/gu) ?? [];
    const isOther = (word: string): boolean =>
      /^(cents?|pence|minor)$/i.test(word) ||
      ((isCurrency(word.toUpperCase()) || /\p{Sc}/u.test(word)) && !this.isOwn(word));
    if (!words.some(isOther)) return;
    throw new StockFileError(
      `The column ${quote(heading)} is not in ${this.currency}, the shop's currency. ` +
        `Give each price as ${this.expectation}.`,
    );
  }
}

function signKey(sign: string): string {
  return sign.normalize('NFKC').trim().toUpperCase();
}
