/** In any protocol: reading stock, placing an order, reading orders, and cancelling one. */
export type Route = 'inventory' | 'order' | 'orders' | 'cancel';

export interface ScriptedAnswer {
  status?: number;
  /** A string is sent as it is, and anything else as JSON. */
  body?: unknown;
  headers?: Record<string, string>;
  /** Whether the route does its work. By default it does unless `status` or `body` is given. */
  work?: boolean;
  delayMs?: number;
  /** Closes the connection in place of an answer. */
  reset?: boolean;
  /** How many requests get this answer: 1 by default, or Infinity until the script is cleared. */
  times?: number;
}

export interface HeldAnswer {
  /** Resolves when the request has come and its work, if any, is done. */
  arrived: Promise<void>;
  release(): void;
}

export interface Step extends ScriptedAnswer {
  /** The answer waits for this. */
  gate?: () => Promise<void>;
}

/** The answers that a test has ordered for the next requests of each route. */
export class Script {
  private readonly steps = new Map<Route, Step[]>();

  add(route: Route, ...steps: Step[]): void {
    this.steps.set(route, [...(this.steps.get(route) ?? []), ...steps]);
  }

  hold(route: Route, answer: ScriptedAnswer = {}): HeldAnswer {
    let arrive = (): void => undefined;
    let release = (): void => undefined;
    const arrived = new Promise<void>((resolve) => (arrive = resolve));
    const released = new Promise<void>((resolve) => (release = resolve));
    const gate = (): Promise<void> => {
      arrive();
      return released;
    };
    this.add(route, { ...answer, gate });
    return { arrived, release };
  }

  clear(route?: Route): void {
    if (route) this.steps.delete(route);
    else this.steps.clear();
  }

  next(route: Route): Step | undefined {
    const steps = this.steps.get(route);
    const step = steps?.shift();
    if (step?.times && step.times > 1) steps?.unshift({ ...step, times: step.times - 1 });
    return step;
  }
}
