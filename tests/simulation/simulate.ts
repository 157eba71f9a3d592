import { createService as commerce } from '@holdfast/commerce';
import type { ServiceName } from '@holdfast/contracts';
import { createService as inventory } from '@holdfast/inventory';
import { createService as marketplace } from '@holdfast/marketplace';
import { createService as orderSubmission } from '@holdfast/order-submission';
import { createService as payments } from '@holdfast/payments';
import type { Service } from '@holdfast/runtime/rules';
import { createService as warehouseSync } from '@holdfast/warehouse-sync';
import type { AdapterFactory } from '@holdfast/warehouses';
import { Caller } from './caller.ts';
import { Host } from './host.ts';
import { openMarket, trade } from './market.ts';
import { Model } from './model.ts';
import { Network } from './network.ts';
import { makeOffers } from './offers.ts';
import { PLANTED_FAULTS } from './planted-faults.ts';
import { Provider } from './provider.ts';
import { reckon, type Shop } from './reckoning.ts';
import { drawScenario, OWNERS, PRODUCTS, STORM_MS, type Scenario } from './scenario.ts';
import { shop } from './shoppers.ts';
import { work } from './warehouse-staff.ts';
import { Warehouse } from './warehouse.ts';
import { World, type Breach } from './world.ts';

/** Some fifty times what a run takes. */
const MAX_STEPS = 300_000;
const UPSET_EVERY_MS = 500;

export interface Run {
  seed: number;
  plant: string | undefined;
  breach: Breach | null;
  digest: string;
  tally: Record<string, number>;
}

export interface RunOptions {
  /** The name of a planted fault. */
  plant?: string;
  trace?: (line: string) => void;
}

export async function simulate(seed: number, { plant, trace }: RunOptions = {}): Promise<Run> {
  const world = new World(seed, trace);
  const { time } = world;
  const onError = (error: unknown) => world.broken('sound', (error as Error).stack);
  let isOver = false;
  time.after(0, time.outside, () => {
    play(world, seed, plant).then(() => (isOver = true), onError);
  });
  await time.runUntil(() => isOver || world.breach !== null || time.steps > MAX_STEPS, onError);
  if (!isOver) world.broken('converge', `The run has not ended after ${time.steps} steps`);
  return { seed, plant, breach: world.breach, digest: world.digest(), tally: world.tally };
}

async function play(world: World, seed: number, plant: string | undefined): Promise<void> {
  const { dice, time } = world;
  const scenario = drawScenario(dice, seed);
  world.note('scenario', scenario);
  const model = new Model(world);
  const network = new Network(world, scenario.rates, (event) => model.onPublished(event));
  const warehouses = scenario.warehouses.map((plan) => new Warehouse(plan, world));
  for (const { plan, books } of warehouses) model.watch(plan.id, books);
  const caller = () => new Caller(world, network);
  const takesPayments = scenario.settings.payments.enabled;
  const provider = new Provider(world, caller(), scenario.rates.provider);
  if (takesPayments) model.takings.watch(provider.books);
  const calls = PLANTED_FAULTS[plant]?.changeCalls?.(provider.calls) ?? provider.calls;
  const hosts = scenario.services.map((name) => {
    const declare = () => planted(declareService(name, scenario, warehouses, calls), plant);
    const host = new Host(name, declare, world, network, scenario);
    host.database.onCommit = (events) => model.onCommit(events);
    return host;
  });
  const whole: Shop = { world, scenario, model, operator: caller(), hosts, warehouses };

  await time.sleep(500);
  for (const productId of PRODUCTS) {
    const changes = { price: dice.pick([199, 199, 333]) };
    await whole.operator.command('CHANGE_PRODUCT', { productId, changes });
  }
  if (takesPayments) await makeOffers(world, whole.operator);
  const market = scenario.settings.marketplace.enabled ? await openMarket(whole) : null;
  world.stormy = true;
  time.after(STORM_MS, time.outside, () => (world.stormy = false));
  await Promise.all([
    ...[...OWNERS, dice.pick(OWNERS)].map((owner) =>
      shop(whole, caller(), owner, market?.fixedIds),
    ),
    market && trade(whole, market, caller),
    ...warehouses.map((warehouse) => work(world, caller(), model, warehouse)),
    upset(whole, network, scenario.rates.upset),
  ]);
  await reckon(whole);
}

function declareService(
  name: ServiceName,
  { settings }: Scenario,
  warehouses: Warehouse[],
  providerCalls: Provider['calls'],
): Service {
  const adapterFor: AdapterFactory = ({ id }, context) =>
    warehouses.find(({ plan }) => plan.id === id).adapter(context);
  if (name === 'commerce') return commerce(settings);
  if (name === 'payments') return payments(settings, providerCalls);
  if (name === 'marketplace') return marketplace(settings);
  if (name === 'inventory') return inventory(settings);
  return (name === 'warehouse-sync' ? warehouseSync : orderSubmission)(settings, adapterFor);
}

function planted(service: Service, name: string | undefined): Service {
  const fault = PLANTED_FAULTS[name];
  return fault?.service === service.name ? { ...service, ...fault.change?.(service) } : service;
}

/** The faults that are tied to no message and no commit. */
async function upset({ world, hosts, operator }: Shop, network: Network, rate: number) {
  const { dice, time } = world;
  while (world.stormy) {
    await time.sleep(dice.between(1, 2 * UPSET_EVERY_MS));
    const host = dice.pick(hosts);
    if (world.strikes('crash', rate, host.name)) host.crash();
    if (world.strikes('restart', rate, host.name)) host.restart();
    if (world.strikes('broker down', rate / 2)) void network.goDown(dice.between(50, 1500));
    if (world.strikes('rebuild under load', rate, host.name)) {
      await operator.persist('START_JOB', (options) =>
        operator.client.ask(host.name, 'START_JOB', { kind: 'rebuild' }, options),
      );
    }
  }
}
