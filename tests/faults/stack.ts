import { join } from 'node:path';
import { freePort, startPostgres, Supervisor, type Child } from '@holdfast/infra';
import { eventually, freshFolder, startShop } from '../support/index.ts';
import { testFile } from '../support/test-file.ts';
import { control, startNodes } from './broker-nodes.ts';
import { Proxy } from './proxy.ts';

export const REQUEST_TIMEOUT_MS = 2000;

export type Stack = Awaited<ReturnType<typeof startStack>>;

/**
 * A shop on servers of its own. Postgres, the warehouse and a single broker are behind proxies.
 * With `redundant` it has three broker nodes, two gateways and a standby of each service.
 */
export async function startStack({ redundant = false } = {}) {
  const folder = freshFolder();
  const supervisor = await Supervisor.open(folder, testFile.log);
  testFile.atEnd(() => supervisor.stop());
  const [postgres, nodes] = await Promise.all([
    startPostgres(supervisor, join(folder, 'postgres')),
    startNodes(supervisor, folder, redundant ? 3 : 1),
  ]);
  await postgres.ready();
  const warehousePort = await freePort();
  const proxies = {
    postgres: await Proxy.before(new URL('/shop', postgres.url).href),
    broker: await Proxy.before(nodes[0].url),
    warehouse: await Proxy.before(`http://127.0.0.1:${warehousePort}`),
  };
  const deadNode = Object.assign(await Proxy.before(nodes[0].url), { isRefusing: true });
  // The first address is dead, so that even one node is reached only by trying the next.
  const brokers = redundant ? nodes : [deadNode, proxies.broker];
  const shop = await startShop({
    servers: {
      databaseUrl: proxies.postgres.url,
      amqpUrl: brokers.map(({ url }) => url).join(),
    },
    settings: { api: { requestTimeout: `${REQUEST_TIMEOUT_MS}ms` } },
    warehouse: { baseUrl: proxies.warehouse.url, syncInterval: '500ms' },
    simulator: { port: warehousePort },
    variables: { HOLDFAST_LOG_LEVEL: 'info' },
  });
  const gateways = [shop.url];
  const copies: Child[] = shop.services.map((service) => shop.child(service));

  /** The copy of a service whose last word on the lock was this one. */
  const copyThatSaid = (service: string, words: string) =>
    copies.find(({ spec, pid }) => {
      const isOnLock = (line) => line.includes(`"pid":${pid},`) && line.includes('the writer');
      return spec.name === service && shop.logs.findLast(isOnLock)?.includes(words);
    });
  const writerOf = (service: string) => copyThatSaid(service, 'Serving as');
  const standbyOf = (service: string) => copyThatSaid(service, 'standing by');

  if (redundant) {
    const members = await control(nodes[0], 'eval', 'length(rabbit_nodes:all_running()).');
    if (members !== '3') throw new Error(`The cluster has ${members} nodes, not 3.`);
    copies.push(...shop.services.map((service) => shop.addStandby(service)));
    gateways.push(await shop.addGateway());
    await eventually(() => shop.services.every(standbyOf));
  }
  const close = () => shop.close().finally(() => supervisor.stop());
  return { shop, postgres, nodes, proxies, gateways, writerOf, standbyOf, close };
}
