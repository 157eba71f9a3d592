import { SELLERS, type Job, type OrderView } from '@holdfast/contracts';
import type { Caller } from './caller.ts';
import type { Host } from './host.ts';
import { checkMarket } from './market-reckoning.ts';
import { shipSales } from './market.ts';
import type { Model } from './model.ts';
import { checkMoney } from './money-reckoning.ts';
import { OWNERS, PRODUCTS, type Scenario } from './scenario.ts';
import { Units } from './units.ts';
import type { Warehouse } from './warehouse.ts';
import type { Findings, World } from './world.ts';

const SETTLE_WITHIN_MS = 90_000;

export interface Shop {
  world: World;
  scenario: Scenario;
  model: Model;
  operator: Caller;
  hosts: Host[];
  warehouses: Warehouse[];
}

/** After the storm, all that the services say must come to agree with the warehouses' books. */
export async function reckon(shop: Shop): Promise<void> {
  const { world } = shop;
  const untilMs = world.time.nowMs + SETTLE_WITHIN_MS;
  for (let waitMs = 1000; ; waitMs += 250) {
    const { value: finding } = await findings(shop).next();
    if (!finding) break;
    if (world.time.nowMs > untilMs) return world.broken(finding[0], finding[1]);
    await world.time.sleep(waitMs);
  }
  await Promise.all(shop.hosts.map((host) => verify(shop, host)));
}

async function* findings(shop: Shop): Findings {
  const { model, warehouses, operator } = shop;
  const hasMarketplace = shop.scenario.settings.marketplace.enabled;
  for (const cartId of model.holds.keys()) yield ['holdsOnce', `Cart ${cartId} still holds units`];
  for (const { id, nabisOrderId, status } of warehouses.flatMap(({ books }) => books.orders())) {
    if (!model.acknowledged.has(nabisOrderId)) {
      yield ['ordersOnce', `Order ${nabisOrderId} is booked, but no shopper was told of it`];
    }
    if (/accepted|allocated/.test(status)) yield ['converge', `Submission ${id} is ${status}`];
  }
  if (hasMarketplace) await shipSales(operator);
  yield* checkOrders(shop);
  yield* checkStock(shop);
  if (hasMarketplace) yield* checkMarket(model, operator);
  yield* checkLogs(shop);
}

async function* checkOrders(shop: Shop): Findings {
  const { model, operator } = shop;
  const { data } = await operator.keyless('LIST_ORDERS', { owner: null, limit: 100 });
  for (const { id, submissions } of data) {
    if (!model.acknowledged.has(id)) yield ['ordersOnce', `No shopper was told of order ${id}`];
    if (submissions.some(({ status }) => status === 'refused')) {
      await operator.command('RETRY_ORDER', { orderId: id });
    }
  }
  for (const told of model.acknowledged.values()) {
    const order = data.find(({ id }) => id === told.id);
    if (order) yield* checkOrder(shop, told, order);
    else yield ['ordersOnce', `Order ${told.id} is gone`];
  }
  if (shop.scenario.settings.payments.enabled) yield* checkMoney(model, operator, data);
}

async function* checkOrder({ model, warehouses }: Shop, told: OrderView, now: OrderView): Findings {
  const [owed, met] = [new Units(), new Units()];
  const substitutes = now.shortages.flatMap(({ substitute }) => substitute ?? []);
  const lines = model.unpaid.has(told.id) ? [] : [...told.items, ...substitutes];
  for (const { productId, batches } of lines) owed.add(productId, batches);
  for (const sale of now.submissions.filter(({ warehouseId }) => warehouseId === SELLERS)) {
    met.addAll(Units.at(SELLERS, sale.items));
    const end = model.listed.endedSales.get(sale.id);
    if (sale.status !== end) yield ['converge', `Sale ${sale.id} shows ${sale.status}, not ${end}`];
    if (end === 'cancelled' && !model.askedToCancel.has(told.id)) {
      yield ['ordersOnce', `Nobody asked to cancel sale ${sale.id}`];
    }
  }
  let unitsShort = 0;
  for (const { plan, books } of warehouses) {
    const booked = books.orders().filter(({ nabisOrderId }) => nabisOrderId === told.id);
    for (const { items } of booked) met.addAll(Units.at(plan.id, items));
    for (const part of now.submissions.filter(({ warehouseId }) => warehouseId === plan.id)) {
      const entry = booked.find(({ id }) => id === part.id);
      const mayBeCancelled = model.askedToCancel.has(told.id) || model.withdrawn.has(part.id);
      if (part.status === 'cancelled' && !mayBeCancelled) {
        yield ['ordersOnce', `Nobody asked to cancel submission ${part.id}`];
      }
      if (!entry && part.status === 'cancelled') met.addAll(Units.at(plan.id, part.items));
      if (!entry) continue;
      if (part.status !== (plan.reportsStatus ? entry.status : 'submitted')) {
        yield ['converge', `Submission ${part.id} shows ${part.status}, and is ${entry.status}`];
      }
      // If both sides cancel, the answer to ours may end the part before a report of its shortage.
      const bothCancelled = model.askedToCancel.has(told.id) && model.withdrawn.has(part.id);
      if (bothCancelled && part.shortages.length === 0) continue;
      if (plan.reportsStatus) unitsShort += total(entry.shortages);
    }
  }
  const difference = owed.beyond(met) ?? met.beyond(owed);
  if (difference) yield ['ordersOnce', `Order ${told.id} differs from the books: ${difference}`];
  if (total(now.shortages) !== unitsShort) {
    yield ['converge', `Order ${told.id} shows ${total(now.shortages)} short of ${unitsShort}`];
  }
  if (now.cancellation === 'pending' || now.shortages.some(({ remedy }) => remedy === 'pending')) {
    yield ['converge', `Order ${told.id} still waits for a cancellation or a remedy`];
  }
}

async function* checkStock({ operator, warehouses }: Shop): Findings {
  for (const productId of PRODUCTS) {
    const stock = await operator.keyless('GET_STOCK', { productId });
    const there = warehouses.reduce((sum, { books }) => sum + books.quantityOf(productId), 0);
    const { available, held, committed } = stock ?? {};
    if (available !== there || held !== 0 || committed !== 0) {
      const shown = JSON.stringify({ available, held, committed });
      yield ['converge', `The shelves have ${there} of ${productId}, and inventory shows ${shown}`];
    }
  }
  for (const owner of OWNERS) {
    const { items } = await operator.keyless('GET_CART', { owner });
    if (items.length > 0) yield ['converge', `The cart of ${owner} shows units that are not held`];
  }
}

/** Pulls never end, so each follower must reach where its log stood a moment ago. */
async function* checkLogs(shop: Shop): Findings {
  const { world, model, hosts } = shop;
  const heads = new Map(hosts.map(({ name, database }) => [name, database.log.length]));
  await world.time.sleep(50);
  for (const host of hosts) {
    const { followers, parkedCount } = await statusOf(shop, host);
    const head = heads.get(host.name);
    if (parkedCount > 0) yield ['sound', `${host.name} has parked a message`];
    for (const { source, position } of followers) {
      if (position < heads.get(source)) yield ['converge', `${host.name} is behind ${source}`];
    }
    if (model.unpublished.get(host.name)?.[0] <= head) {
      yield ['published', `${host.name} has public events that it never published`];
    }
  }
}

/** The service's own job: it folds the log anew, compares each row, and audits the others. */
async function verify(shop: Shop, host: Host): Promise<void> {
  const { world, operator } = shop;
  let job: Job | null = null;
  while (job?.kind !== 'verify' || job.state === 'running') {
    if (job?.state !== 'running') {
      await operator.persist('START_JOB', (options) =>
        operator.client.ask(host.name, 'START_JOB', { kind: 'verify' }, options),
      );
    }
    await world.time.sleep(100);
    ({ job } = await statusOf(shop, host));
  }
  const fault = job.error ?? job.differences[0];
  if (fault) world.broken('rebuild', `${host.name}: ${fault}`);
  else world.note('verified', host.name);
}

function statusOf({ operator }: Shop, { name }: Host) {
  return operator.persist('GET_STATUS', (options) =>
    operator.client.ask(name, 'GET_STATUS', {}, options),
  );
}

function total(lines: readonly { quantity: number }[]): number {
  return lines.reduce((sum, { quantity }) => sum + quantity, 0);
}
