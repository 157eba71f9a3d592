import type { Cost } from './cost.ts';

const FLAT = 1.2;
const MAX_MB = 300;

const whole = (value: number) => Math.round(value).toLocaleString('en-US');
const time = (ms: number) =>
  Math.abs(ms) < 1 ? `${(ms * 1000).toFixed(1)} µs` : `${ms.toFixed(ms < 100 ? 2 : 0)} ms`;
const row = (name: string, cells: string[]) =>
  `  ${name}`.padEnd(42) + cells.map((cell) => cell.padStart(11)).join('');

/** The same costs at a usual size and at ten times that. */
export class Comparison {
  readonly #rows = new Map<string, { size: number; cost: Cost }[]>();

  constructor(private readonly unit: string) {}

  /** `size` is what the shop really had, since measuring makes it grow. */
  note(what: string, size: number, cost: Cost) {
    this.#rows.set(what, [...(this.#rows.get(what) ?? []), { size, cost }]);
    const figures = `${time(cost.wallMs)}, CPU ${time(cost.cpuMs)}`;
    console.error(`${whole(size)} ${this.unit}: ${what}: ${figures}`);
  }

  describe(): string[] {
    const lines = [...this.#rows].map(([what, [usual, large]]) => {
      const ratioOf = (key: keyof Cost) => large.cost[key] / usual.cost[key];
      const cells = (['wallMs', 'cpuMs'] as const).flatMap((key) => [
        time(usual.cost[key]),
        time(large.cost[key]),
        `${ratioOf(key).toFixed(2)}×`,
      ]);
      const verdict = ratioOf('cpuMs') > FLAT ? '  grows' : '';
      return row(what, [whole(usual.size), whole(large.size), ...cells]) + verdict;
    });
    const headings = ['usual', 'large', 'wall', 'wall', 'ratio', 'CPU', 'CPU', 'ratio'];
    return lines.length > 0 ? ['', row(`By ${this.unit}`, headings), ...lines] : [];
  }
}

export function describePeaks(peaks: Map<string, number>): string[] {
  const lines = [...peaks].map(
    ([role, mb]) => row(role, [whole(mb)]) + (mb < MAX_MB ? '' : `  over ${MAX_MB}`),
  );
  return ['', 'Peak resident size, MB', ...lines];
}
