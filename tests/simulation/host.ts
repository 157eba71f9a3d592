import type { ServiceName } from '@holdfast/contracts';
import { runService, type Logger, type RunningService } from '@holdfast/runtime';
import type { Service } from '@holdfast/runtime/rules';
import { MemoryDatabase, MemoryStore } from '@holdfast/runtime/testing';
import { CONNECTION_LOST, DatabaseLine } from './database-line.ts';
import type { Network } from './network.ts';
import type { Scenario } from './scenario.ts';
import type { Process } from './virtual-time.ts';
import type { World } from './world.ts';

const OUTAGES = [CONNECTION_LOST, 'The service is stopping, or has lost its database.'];

/** Keeps one service running, as a supervisor does. Only its database outlives a process. */
export class Host {
  readonly database = new MemoryDatabase();
  private process: Process;
  private running: RunningService | null = null;

  constructor(
    readonly name: ServiceName,
    private readonly declare: () => Service,
    private readonly world: World,
    private readonly network: Network,
    private readonly scenario: Scenario,
  ) {
    this.startIn(world.dice.between(0, 20));
  }

  crash(): void {
    this.world.note(`${this.name} crashed`);
    this.process.alive = false;
    this.startIn(this.world.dice.between(50, 1500));
  }

  /** As for an upgrade: the service may finish what it is doing. */
  restart(): void {
    const { running, process } = this;
    if (!running) return;
    this.running = null;
    this.world.time.after(0, process, () => void running.stop().then(() => this.crash()));
  }

  private startIn(delayMs: number): void {
    const { world, scenario } = this;
    this.running = null;
    this.process = { alive: true, skewMs: scenario.skewMs[this.name] };
    world.time.after(delayMs, this.process, () => {
      this.running = runService({
        service: this.declare(),
        transport: this.network.transportOf(this.process),
        logger: watchfulLogger(world, this.name),
        openStore: async () => {
          await world.time.sleep(5);
          const line = new DatabaseLine(world, this, scenario.rates.commit);
          return new MemoryStore(this.database, line);
        },
      });
    });
  }
}

/** An error that no injected fault explains breaks the run, even if the service gets over it. */
export function watchfulLogger(world: World, name: string): Logger {
  const ignore = () => undefined;
  const error = (facts: { reason?: string }, message: string) => {
    if (OUTAGES.includes(facts.reason)) return;
    world.broken('sound', `${name}: ${message}: ${JSON.stringify(facts)}`);
  };
  const warn = (facts: { reason?: string }, message: string) => {
    if (message.startsWith('Cannot work with Postgres')) error(facts, message);
  };
  const logger = { debug: ignore, info: ignore, warn, error, isLevelEnabled: () => false };
  return logger as unknown as Logger;
}
