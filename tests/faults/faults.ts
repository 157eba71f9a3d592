import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Child } from '@holdfast/infra';
import { expect } from '@jest/globals';
import { eventually } from '../support/index.ts';
import { control } from './broker-nodes.ts';
import type { Load } from './load.ts';
import type { Stack } from './stack.ts';

const SERVICES = ['commerce', 'inventory', 'warehouse-sync', 'order-submission'] as const;
const CUTS = 5;
const WAREHOUSE_AWAY_MS = 60_000;

/** They are exclusive, so no client may delete them. It prints how many there were. */
const DELETE_QUEUES = `length([
  {ok, _} = rabbit_amqqueue:delete(Queue, false, false, <<"faults">>)
  || Queue <- rabbit_amqqueue:list(), is_pid(amqqueue:get_exclusive_owner(Queue))
]).`;

export interface Times {
  /** From the blow until the standby is the writer. */
  takeoverMs?: number;
  /** From the mending, or from the blow where nobody mends, until the shop works again. */
  recoveryMs: number;
}

export type Fault = (stack: Stack, load: Load) => Promise<Times>;

/** The shop works when it says that it is ready, and a new order has reached the warehouse. */
async function recovery({ shop, gateways }: Stack, load: Load, sinceMs = performance.now()) {
  await Promise.all([load.reachesWarehouse(), shop.ready(gateways.at(-1))]);
  return { recoveryMs: performance.now() - sinceMs };
}

function kill(choose: (stack: Stack) => Child[], whileDead?: (stack: Stack) => void): Fault {
  return async (stack, load) => {
    const children = choose(stack);
    await Promise.all(children.map((child) => child.kill()));
    whileDead?.(stack);
    await load.goesOn();
    for (const child of children) child.start();
    return recovery(stack, load);
  };
}

function wipe({ nodes: [{ child }] }: Stack) {
  fs.rmSync(child.spec.env.RABBITMQ_MNESIA_BASE, { recursive: true });
}

function cut(server: 'postgres' | 'broker'): Fault {
  return async (stack, load) => {
    for (let cuts = 0; cuts < CUTS; cuts++) {
      await load.reachesWarehouse();
      expect(stack.proxies[server].cut()).toBeGreaterThan(0);
    }
    return recovery(stack, load);
  };
}

function stall(server: 'postgres' | 'broker'): Fault {
  return async (stack, load) => {
    const [struckAtMs, before] = [performance.now(), load.counts.unavailable];
    stack.proxies[server].stall();
    await eventually(() => load.counts.unavailable > before);
    return recovery(stack, load, struckAtMs);
  };
}

const deleteQueues: Fault = async (stack, load) => {
  expect(Number(await control(stack.nodes[0], 'eval', DELETE_QUEUES))).toBeGreaterThan(0);
  return recovery(stack, load);
};

const memoryAlarm: Fault = async (stack, load) => {
  const setWatermark = (share) => control(stack.nodes[0], 'set_vm_memory_high_watermark', share);
  const before = load.counts.unavailable;
  await setWatermark('0');
  await eventually(() => load.counts.unavailable > before);
  await load.goesOn(2000);
  await setWatermark('0.4');
  return recovery(stack, load);
};

const warehouseAway: Fault = async (stack, load) => {
  const { warehouse } = stack.proxies;
  warehouse.isRefusing = true;
  warehouse.cut();
  await sleep(WAREHOUSE_AWAY_MS / 2);
  const before = load.orders.length;
  await sleep(WAREHOUSE_AWAY_MS / 2);
  warehouse.isRefusing = false;
  expect(load.orders.length).toBeGreaterThan(before);
  return recovery(stack, load);
};

function depose(service: string, signal: 'SIGKILL' | 'SIGSTOP'): Fault {
  return async (stack, load) => {
    const [writer, standby] = [stack.writerOf(service), stack.standbyOf(service)];
    const struckAtMs = performance.now();
    if (signal === 'SIGKILL') await writer.kill();
    else process.kill(writer.pid, signal);
    try {
      await eventually(() => stack.standbyOf(service) !== standby);
      const takeoverMs = performance.now() - struckAtMs;
      return { takeoverMs, ...(await recovery(stack, load, struckAtMs)) };
    } finally {
      if (signal === 'SIGKILL') writer.start();
      else process.kill(writer.pid, 'SIGCONT');
      await eventually(() => stack.standbyOf(service) === writer);
    }
  };
}

/** The shop must work again while the child is still dead. */
async function without(child: Child, stack: Stack, load: Load) {
  await child.kill();
  return recovery(stack, load).finally(() => child.start());
}

const killBusiestNode: Fault = async (stack, load) => {
  const count = 'length(rabbit_networking:local_connections()).';
  const counts = await Promise.all(stack.nodes.map((node) => control(node, 'eval', count)));
  const node = stack.nodes[counts.map(Number).indexOf(Math.max(...counts.map(Number)))];
  const times = await without(node.child, stack, load);
  await node.ready();
  return times;
};

const killOneGateway: Fault = async (stack, load) => {
  const times = await without(stack.shop.child('gateway'), stack, load);
  await stack.shop.ready();
  return times;
};

const forEach = (parts: readonly string[], name: string, fault: (part) => Fault) =>
  Object.fromEntries(parts.map((part) => [name.replace('*', part), fault(part)]));

/** For a stack with one of everything. */
export const FAULTS: Record<string, Fault> = {
  ...forEach([...SERVICES, 'gateway'], 'kill-*', (part) => kill(({ shop }) => [shop.child(part)])),
  'kill-postgres': kill(({ postgres }) => [postgres.child]),
  'kill-broker': kill(({ nodes }) => [nodes[0].child]),
  'kill-servers-and-inventory': kill(({ shop, postgres, nodes }) => [
    shop.child('inventory'),
    postgres.child,
    nodes[0].child,
  ]),
  'wipe-broker': kill(({ nodes }) => [nodes[0].child], wipe),
  'delete-queues': deleteQueues,
  ...forEach(['postgres', 'broker'], 'cut-*', cut),
  ...forEach(['postgres', 'broker'], 'stall-*', stall),
  'memory-alarm': memoryAlarm,
  'warehouse-away': warehouseAway,
};

/** For a redundant stack. */
export const CLUSTER_FAULTS: Record<string, Fault> = {
  'cluster-kill-node': killBusiestNode,
  'cluster-kill-gateway': killOneGateway,
  ...forEach(SERVICES, 'cluster-kill-*', (service) => depose(service, 'SIGKILL')),
  ...forEach(SERVICES, 'cluster-freeze-*', (service) => depose(service, 'SIGSTOP')),
};
