import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { freePort } from '@holdfast/infra';
import { freshDatabasePrefix, freshFolder, runHoldfast } from '../support/index.ts';

async function expectRefusal(message, { args = ['up'], variables = {}, yaml = undefined }) {
  const folder = freshFolder();
  if (yaml !== undefined) fs.writeFileSync(join(folder, 'holdfast.yaml'), yaml);
  const run = await runHoldfast(args, { HOLDFAST_PORT: '0', ...variables }, folder);
  expect(run).toMatchObject({ code: 1, stdout: '', stderr: expect.stringMatching(message) });
  expect(run.stderr).not.toMatch(/^\s+at |hunter2/m);
}

test.each([
  ['holds: { tll: 5m }', /holds\.tll: Unknown key\. Expected one of ttl, maxAge/],
  ['warehouses: [{ id: a, adapter: http, baseUrl: b }]', /warehouses\[0\]\.baseUrl: Expected an/],
  ['currency: ${HOLDFAST_CURRENCY}', /\$\{HOLDFAST_CURRENCY\}, which is not set/],
  ['auth: { publicKeyFile: absent.pem }', /auth\.publicKeyFile.*absent\.pem/],
])('the configuration %j stops the start', (yaml, message) => expectRefusal(message, { yaml }));

test.each([
  ['HOLDFAST_CONFIG', 'absent.yaml', /Cannot read the settings in absent\.yaml/],
  ['HOLDFAST_PORT', 'eighty', /HOLDFAST_PORT is "eighty"\. Expected a port/],
  ['HOLDFAST_OPERATOR_KEY', 'hunter2 hunter2', /HOLDFAST_OPERATOR_KEY .* no spaces/],
  ['HOLDFAST_LOG_LEVEL', 'loud', /HOLDFAST_LOG_LEVEL is "loud"/],
  ['HOLDFAST_DATA_DIR', '/dev/null/data', /Cannot use \/dev\/null\/data for data/],
  ['DATABASE_URL', 'mysql://shop:hunter2@127.0.0.1/shop', /DATABASE_URL is not a URL like/],
])('%s=%s stops the start', (name, value, message) =>
  expectRefusal(message, { variables: { [name]: value } }),
);

test('a port that is taken stops the start', async () => {
  const server = createServer().listen(0, '127.0.0.1').unref();
  await once(server, 'listening');
  const variables = { HOLDFAST_PORT: String(server.address().port) };
  await expectRefusal(/Port \d+ on 127\.0\.0\.1 is in use.* HOLDFAST_PORT/, { variables });
  server.close();
});

test('a server that cannot be reached is named, without its password', async () => {
  const nowhere = `shop:hunter2@127.0.0.1:${await freePort()}`;
  await expectRefusal(/Cannot connect to amqp:.*Check AMQP_URL/, {
    variables: { AMQP_URL: `amqp://${nowhere}`, DATABASE_URL: freshDatabasePrefix() },
  });
  await expectRefusal(/Cannot prepare postgres:.*shop_commerce.*Check DATABASE_URL/, {
    args: ['migrate'],
    variables: { DATABASE_URL: `postgres://${nowhere}/shop` },
  });
});

test.each([
  ['serve warehouse', /Allowed choices are gateway, commerce/],
  ['serve inventory', /inventory has no broker\. Set AMQP_URL/],
  ['migrate', /commerce has no database\. Set DATABASE_URL or COMMERCE_DATABASE_URL/],
  ['token --sub ada', /There is no local key in /],
])('holdfast %s says what it lacks', (line, message) =>
  expectRefusal(message, { args: line.split(' ') }),
);
