import fs from 'node:fs';
import { join } from 'node:path';
import { SERVICE_NAMES } from '@holdfast/contracts';
import { findRabbitMq, freePort, startPostgres, startRabbitMq, Supervisor } from '@holdfast/infra';
import { startSimulatedWarehouse } from '@holdfast/simulators';
import { beforeAll, expect, test } from '@jest/globals';
import { Client, eventually, freshFolder, query, runHoldfast } from '../support/index.ts';
import { testFile } from '../support/test-file.ts';
import { makeSecrets, manifests, named } from './deployment-files.ts';
import { NO_DATA_FOLDER, serveWithProbes } from './probes.ts';

// The servers speak TLS themselves, with the certificates and settings of infra/kubernetes.
let ours, theirs, postgresUrl, brokerUrl;
beforeAll(async () => {
  [{ folder: ours }, { folder: theirs }] = await Promise.all([makeSecrets(), makeSecrets()]);
  const folder = freshFolder();
  const supervisor = await Supervisor.open(folder, testFile.log);
  testFile.atEnd(() => supervisor.stop());
  [brokerUrl, postgresUrl] = await Promise.all([
    startBroker(supervisor, folder),
    startDatabase(supervisor, folder),
  ]);
});

async function startBroker(supervisor, folder) {
  const port = await freePort();
  const settings = named(manifests(), 'ConfigMap', 'rabbitmq')
    .data['20-holdfast.conf'].match(/^(ssl_options|listeners\.ssl).*\n/gm)
    .join('')
    .replace('5671', `127.0.0.1:${port}`)
    .replaceAll('/etc/rabbitmq-tls/tls', join(ours, 'rabbitmq'))
    .replace('/etc/rabbitmq-tls', ours);
  fs.mkdirSync(join(folder, 'conf.d'));
  fs.writeFileSync(join(folder, 'conf.d/tls.conf'), settings);
  const found = await findRabbitMq({ spareFolder: folder, output: testFile.log });
  const install = {
    ...found,
    env: { ...found.env, RABBITMQ_CONFIG_FILES: join(folder, 'conf.d') },
  };
  const node = await startRabbitMq(supervisor, join(folder, 'rabbitmq'), { install });
  await node.ready();
  return `amqps://holdfast:${new URL(node.url).password}@localhost:${port}`;
}

async function startDatabase(supervisor, folder) {
  const server = await startPostgres(supervisor, join(folder, 'postgres'));
  await server.ready();
  const data = join(folder, 'postgres/data');
  const { uid, gid } = fs.statSync(data);
  for (const ending of ['crt', 'key']) {
    fs.copyFileSync(join(ours, `inventory-postgres.${ending}`), join(data, `server.${ending}`));
    fs.chownSync(join(data, `server.${ending}`), uid, gid);
  }
  const access = named(manifests(), 'ConfigMap', 'postgres').data['pg_hba.conf'];
  fs.writeFileSync(join(data, 'pg_hba.conf'), access);
  fs.appendFileSync(join(data, 'postgresql.conf'), 'ssl = on\n');
  await query(server.url, 'SELECT pg_reload_conf()');
  await eventually(() => expect(query(server.url, 'SELECT')).rejects.toThrow('no encryption'));
  return server.url;
}

function variablesWith({ authority = ours, host = 'localhost' } = {}) {
  const file = join(authority, 'ca.crt');
  return {
    ...NO_DATA_FOLDER,
    NODE_EXTRA_CA_CERTS: file,
    AMQP_URL: brokerUrl.replace('localhost', host),
    DATABASE_URL: `${postgresUrl.replace('127.0.0.1', host)}?sslmode=verify-full&sslrootcert=${file}`,
  };
}

test('a shop with a private CA and no data folder migrates, sells and rebuilds', async () => {
  const warehouse = await startSimulatedWarehouse({ batchIntervalMs: null });
  testFile.atEnd(() => warehouse.stop());
  const port = await freePort();
  const variables = {
    ...variablesWith(),
    HOLDFAST_CONFIG: join(freshFolder(), 'holdfast.json'),
    HOLDFAST_OPERATOR_KEY: crypto.randomUUID(),
    HOLDFAST_PORT: String(port),
    HOLDFAST_URL: `http://127.0.0.1:${port}`,
  };
  const settings = {
    warehouses: [{ id: 'main', adapter: 'http', baseUrl: warehouse.url }],
    webhooks: { rootSecret: crypto.randomUUID() },
  };
  fs.writeFileSync(variables.HOLDFAST_CONFIG, JSON.stringify(settings));
  expect(await runHoldfast(['migrate'], variables)).toMatchObject({ code: 0, stderr: '' });
  const parts = [];
  for (const role of ['gateway', ...SERVICE_NAMES])
    parts.push(await serveWithProbes(role, variables));
  for (const part of parts) {
    await eventually(async () => (await part.probe('/ready')).ready, { timeoutMs: 60_000 });
  }
  expect(parts[0].stderr).toMatch(/Only guests can buy.*Set auth\.jwksUrl/);

  const guest = new Client(variables.HOLDFAST_URL, { 'x-session-id': crypto.randomUUID() });
  await eventually(async () => (await guest.read('/v1/products/og-kush-1')).available > 0);
  await guest.add('og-kush-1', 2);
  expect((await guest.checkout()).status).toBe(201);
  await eventually(() => expect(warehouse.books.orders()).toHaveLength(1));
  expect(await runHoldfast(['rebuild'], variables)).toMatchObject({ code: 0 });
  for (const part of parts) part.child.kill();
  expect(await Promise.all(parts.map(({ ended }) => ended))).toEqual(parts.map(() => 0));
});

test.each([
  ['of another CA', () => ({ authority: theirs }), /certificate/],
  ['for another name', () => ({ host: '127.0.0.1' }), /does not match certificate's altnames/],
])('a certificate %s is refused, and named as the reason', async (_, changes, reason) => {
  const variables = variablesWith(changes());
  const migration = await runHoldfast(['migrate'], variables);
  expect(migration).toMatchObject({ code: 1, stderr: expect.stringMatching(reason) });

  const service = await serveWithProbes('inventory', variables);
  for (const server of ['Postgres', 'RabbitMQ']) {
    const lines = () => service.stderr.split('\n');
    await eventually(() => expect(lines().find((line) => line.includes(server))).toMatch(reason));
  }
  expect(await service.probe('/ready')).toMatchObject({
    status: 503,
    broker: 'away',
    services: { inventory: 'connecting' },
  });
});
