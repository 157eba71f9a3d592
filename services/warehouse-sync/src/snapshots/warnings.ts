import { storable } from '@holdfast/contracts';

const MAX_KEPT = 20;
const MAX_LENGTH = 1000;

/** Keeps the first few, and counts them all. */
export class Warnings {
  readonly warnings: string[] = [];
  warningCount = 0;

  readonly warn = (warning: string): void => {
    if (this.warningCount++ < MAX_KEPT) this.warnings.push(storable(warning, MAX_LENGTH));
  };
}
