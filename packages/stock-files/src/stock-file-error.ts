import { storable, type ReadOptions } from '@holdfast/contracts';

const MAX_QUOTED_LENGTH = 60;
const MAX_LISTED = 20;

/** The file cannot be read as it stands. The message is for the merchant who saved it. */
export class StockFileError extends Error {
  override readonly name = 'StockFileError';

  constructor(
    message: string,
    /** `tooLarge` is past a limit; `ambiguous` is settled by the option that the message names. */
    readonly kind: 'tooLarge' | 'ambiguous' | 'unreadable' = 'unreadable',
  ) {
    super(message);
  }
}

/** Names an option both as a parameter or setting and as a flag. */
export function option(name: keyof ReadOptions): string {
  const flag = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return `${name} (--${flag})`;
}

/** A value from a file, short and free of control characters, for a message. */
export function quote(value: string): string {
  const shown = storable(value, MAX_QUOTED_LENGTH);
  return JSON.stringify(value.length > MAX_QUOTED_LENGTH ? `${shown}…` : shown);
}

export function quoteAll(values: readonly string[]): string {
  const listed = values.slice(0, MAX_LISTED).map(quote).join(', ');
  return values.length > MAX_LISTED ? `${listed} and more` : listed;
}

export function mebibytes(bytes: number): string {
  return `${Math.ceil(bytes / 1024 / 1024)} MiB`;
}
