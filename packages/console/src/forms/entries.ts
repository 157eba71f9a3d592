import { ApiError } from '../api/api.ts';
import { amountText, parseAmount } from '../money/amounts.ts';

/** What is typed in each field, by the path that the API gives it, as in `rules.minTotal`. */
export type Texts = Record<string, string>;

const DECIMAL = /^\d+(\.\d+)?$/;

/** Reads a form's texts as values. An empty field is null, and a bad one throws as the API would. */
export class Entries {
  constructor(
    private readonly texts: Texts,
    private readonly currency: string,
  ) {}

  text(name: string): string | null {
    const text = this.texts[name] ?? '';
    return text === '' ? null : text;
  }

  flag(name: string): boolean {
    return this.text(name) === 'true';
  }

  lines(name: string): string[] | undefined {
    const lines = (this.text(name) ?? '').split('\n').filter((line) => line !== '');
    return lines.length > 0 ? lines : undefined;
  }

  amount(name: string): number | null {
    const example = amountText(1250, this.currency);
    const expected = `an amount of ${this.currency} such as ${example}, with no more decimals`;
    return this.parse(name, expected, (text) => parseAmount(text, this.currency));
  }

  whole(name: string): number | null {
    return this.parse(name, 'a whole number', (text) =>
      /^-?\d+$/.test(text) ? Number(text) : null,
    );
  }

  percentage(name: string): number | null {
    return this.parse(name, 'a percentage from 0 to 100, such as 7.5', (text) =>
      DECIMAL.test(text) && Number(text) <= 100 ? Number(text) : null,
    );
  }

  /** Typed as a percentage. Moving the point is exact, where dividing by 100 is not. */
  fraction(name: string): number | null {
    return this.percentage(name) === null ? null : Number(`${this.trimmed(name)}e-2`);
  }

  time(name: string): string | null {
    return this.parse(name, 'a date and a time', (text) =>
      Number.isNaN(Date.parse(text)) ? null : new Date(text).toISOString(),
    );
  }

  private trimmed(name: string): string {
    return (this.text(name) ?? '').trim();
  }

  private parse<Value>(
    field: string,
    expected: string,
    read: (text: string) => Value | null,
  ): Value | null {
    const text = this.trimmed(field);
    if (text === '') return null;
    const value = read(text);
    if (value !== null) return value;
    const message = `Expected ${expected}, but got “${text}”`;
    const errors = [{ field, message }];
    throw new ApiError(400, { code: 'INVALID_REQUEST', detail: message, errors });
  }
}

export function textOf(value: string | number | boolean | null | undefined): string {
  return String(value ?? '');
}

/** In the browser's time zone, as a `datetime-local` field has it. */
export function timeText(at: string | null | undefined): string {
  if (!at) return '';
  const time = new Date(at);
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

/** Sending only these leaves alone what someone else has changed meanwhile. */
export function changedFields(before: object, after: object): object {
  const old = new Map(Object.entries(before));
  return Object.fromEntries(
    Object.entries(after).filter(
      ([name, value]) => JSON.stringify(value) !== JSON.stringify(old.get(name)),
    ),
  );
}
