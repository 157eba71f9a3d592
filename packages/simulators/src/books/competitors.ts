import type { Books } from './books.ts';
import { seededRandom } from './seeded-random.ts';

export interface CompetitorSettings {
  merchants: number;
  /** What each merchant buys of each product in a batch run, on average. May be a fraction. */
  unitsPerRun: number;
}

/** Other merchants who sell from the same shelves. */
export class Competitors {
  private readonly random: () => number;

  constructor(
    private readonly settings: CompetitorSettings,
    seed: number,
  ) {
    this.random = seededRandom(seed);
  }

  buyFrom(books: Books, nowMs: number): void {
    const lines = books.productIds().map((id) => ({ id, quantity: this.demand() }));
    books.sellToCompetitors(lines, nowMs);
  }

  private demand(): number {
    let units = 0;
    for (let merchant = 0; merchant < this.settings.merchants; merchant += 1) {
      // Rounding at random keeps the average of a slow seller.
      units += Math.floor(this.random() * 2 * this.settings.unitsPerRun + this.random());
    }
    return units;
  }
}
