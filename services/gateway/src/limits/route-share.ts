/** A share never shrinks below this, so that a moment's stall turns no ordinary crowd away. */
const MIN_PLACES = 256;

/**
 * How many requests of one route may be in flight. Work on a request that times out is wasted, so
 * where answers are slow, the share shrinks to the queue that can be served in `targetMs`.
 */
export class RouteShare {
  inFlight = 0;
  places: number;

  constructor(
    private readonly maxPlaces: number,
    private readonly targetMs: number,
  ) {
    this.places = maxPlaces;
  }

  /** A request that made the queue this long took so long to answer. */
  learn(queueLength: number, durationMs: number): void {
    const fitting = Math.floor((queueLength * this.targetMs) / Math.max(1, durationMs));
    if (durationMs <= this.targetMs) {
      this.places = Math.min(this.maxPlaces, Math.max(this.places, fitting));
    } else if (queueLength > MIN_PLACES) {
      this.places = Math.min(this.places, Math.max(MIN_PLACES, fitting));
    }
  }
}
