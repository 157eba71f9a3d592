export interface Sighting {
  line: number;
  text: string;
}

/** Learns which of two ways of writing a file uses, from the values that fit only one of them. */
export class Clues<Way extends string> {
  /** The first value that fits only that way. */
  readonly proofs = new Map<Way, Sighting>();
  /** The first value that the two ways read differently. */
  doubt: Sighting | undefined;

  constructor(private readonly ways: readonly [Way, Way]) {}

  note(line: number, text: string, readings: Record<Way, number>): void {
    const [first, second] = this.ways;
    const [fitsFirst, fitsSecond] = [!isNaN(readings[first]), !isNaN(readings[second])];
    if (fitsFirst !== fitsSecond) {
      const way = fitsFirst ? first : second;
      if (!this.proofs.has(way)) this.proofs.set(way, { line, text });
    } else if (fitsFirst && readings[first] !== readings[second]) this.doubt ??= { line, text };
  }

  /** Undefined if there is no proof, or proof of both. */
  proven(): Way | undefined {
    return this.proofs.size === 1 ? [...this.proofs.keys()][0] : undefined;
  }
}
