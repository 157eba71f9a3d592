import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LIVE_MESSAGES, LIVE_REQUESTS, PUBLIC_EVENT_TYPES } from '@holdfast/contracts';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv } from 'ajv';
import { connect } from 'amqplib';
import { build } from 'esbuild';
import { launchChromium } from '../console/chromium.ts';
import { ApiDocument } from '../support/api-document.ts';
import { eventually, freshFolder, startShop } from '../support/index.ts';
import { testFile } from '../support/test-file.ts';
import { projectWithClient } from './own-project.ts';
import { blocksOf, ROOT, run, runShellExamples } from './shell-examples.ts';

const pathOf = (path) => fileURLToPath(new URL(path, ROOT));

let shop, project, openApi, asyncApi;
beforeAll(async () => {
  [shop, project] = await Promise.all([
    startShop({ warehouse: { stakePercentage: 25 } }),
    projectWithClient(),
  ]);
  openApi = await shop.stranger().read('/openapi.json');
  asyncApi = await shop.stranger().read('/asyncapi.json');
});

describe('the examples in the docs', () => {
  test("the README's first sale goes as it says", async () => {
    const [{ printed }] = await runShellExamples('README.md', shop);
    expect(printed.split('\n').map((line) => JSON.parse(line))).toMatchObject([
      { data: [{ available: 25 }] },
      { items: [{ quantity: 15 }] },
      { code: 'INSUFFICIENT_STOCK', available: 10 },
      { status: 'placed' },
    ]);
  });

  test('each curl line of the HTTP API prints what stands under it', async () => {
    for (const { id } of (await shop.operator.read('/v1/orders')).data) {
      await shop.operator.post(`/v1/orders/${id}/cancel`);
    }
    await eventually(async () => expect(await shop.available('og-kush-1')).toBe(25));
    const steps = await runShellExamples('docs/http-api.md', shop);
    expect(steps.length).toBeGreaterThan(4);
    for (const { printed, shown } of steps) expect(printed).toMatch(shown);
  });

  test("the client's example type-checks and runs in a project of its own", async () => {
    const [example] = blocksOf('docs/client.md', 'js');
    const mistakes = `
      // @ts-expect-error
      await shop.GET('/v1/basket');
      // @ts-expect-error
      await shop.POST('/v1/cart/items', { body: { productId: 'a', quantity: '1' } });
      // @ts-expect-error
      (await shop.GET('/v1/cart')).data?.total;
      // @ts-expect-error
      (await shop.GET('/v1/cart')).error?.code === 'INSUFFICIENT_STOCK';`;
    fs.writeFileSync(join(project, 'buy.mjs'), example.replace('http://127.0.0.1:3000', shop.url));
    fs.writeFileSync(
      join(project, 'typed.mts'),
      [example, ...blocksOf('docs/client.md', 'ts'), mistakes].join('\n'),
    );
    const tsc = [pathOf('node_modules/typescript/bin/tsc'), '--noEmit', '--strict'];
    const options = ['--skipLibCheck', '--module', 'nodenext', '--target', 'es2022'];
    await run(process.execPath, [...tsc, ...options, 'typed.mts'], { cwd: project });

    const shown = [...example.matchAll(/console\.log.* \/\/ (.*)/g)].map(([, line]) => `${line}\n`);
    expect(shown).toHaveLength(2);
    expect(await run(process.execPath, ['buy.mjs'], { cwd: project })).toBe(shown.join(''));
  });

  test('the example consumer gets what it missed, as documented, and tells a repeat', async () => {
    const folder = freshFolder();
    await (await startConsumer(folder)).stop();
    const guest = shop.guest();
    await guest.add('og-kush-1', 1);
    const { body: order } = await guest.checkout();

    const consumer = await startConsumer(folder);
    await eventually(() => expect(consumer.output).toMatch(/^new \S+ ORDER_SUBMITTED$/m));
    const saved = fs
      .readdirSync(folder)
      .filter((name) => name.endsWith('.json'))
      .map((name) => JSON.parse(fs.readFileSync(join(folder, name), 'utf8')));
    const ajv = new Ajv({ strict: false });
    for (const event of saved) {
      const { payload } = asyncApi.channels[event.type].messages[event.type];
      ajv.validate({ ...payload, components: asyncApi.components }, event);
      expect(ajv.errors).toBeNull();
    }
    const placed = await eventually(() => {
      const [, id] = /^new (\S+) ORDER_PLACED$/m.exec(consumer.output);
      return fs.readFileSync(join(folder, `${id}.json`));
    });
    const { id, payload } = JSON.parse(placed.toString());
    expect(payload.orderId).toBe(order.id);

    const connection = await connect(shop.amqpUrl);
    const channel = await connection.createConfirmChannel();
    channel.sendToQueue('storefront.archive', placed);
    await channel.waitForConfirms();
    await connection.close();
    await eventually(() => expect(consumer.output).toContain(`repeat ${id} ORDER_PLACED`));
    await consumer.stop();
  });
});

describe('/openapi.json', () => {
  test('is valid OpenAPI 3.1', async () => {
    const validator = new Validator();
    expect(await validator.validate(structuredClone(openApi))).toEqual({ valid: true });
    expect(validator.version).toBe('3.1');
  });

  test("is what the client's types were written from", async () => {
    const check = run(process.execPath, [pathOf('packages/client/write-types.mjs'), '--check']);
    await expect(check).resolves.toBe('');
  });

  test('catches an answer that departs from it', async () => {
    const document = new ApiDocument(JSON.stringify(openApi));
    const cart = await shop.guest().get('/v1/cart');
    const refusal = await shop.guest().checkout();
    const faultOf = (changes) => document.faultOf('GET', '/v1/cart', { ...cart, ...changes });
    expect(faultOf({})).toBeNull();
    expect(faultOf({ status: 201 })).toBe('getCart does not declare the status');
    expect(faultOf({ body: { ...cart.body, items: null } })).toMatch('body/items must be array');
    expect(faultOf({ body: { ...cart.body, secret: 1 } })).toMatch('secret');
    expect(faultOf({ status: 503 })).toBe('the header Retry-After is missing');
    expect(document.faultOf('POST', '/v1/cart/items', refusal)).toMatch('body/code must be');
    expect(document.faultOf('GET', '/v1/basket', cart)).toBe('no such operation');
  });
});

test('/asyncapi.json is valid, and has each public event and live message', async () => {
  const validate = `
    const { Parser } = require(process.argv[1]);
    const json = fs.readFileSync('asyncapi.json', 'utf8');
    new Parser().validate(json).then((found) => console.log(JSON.stringify(found)));`;
  const parser = createRequire(import.meta.url).resolve('@asyncapi/parser');
  fs.writeFileSync(join(project, 'asyncapi.json'), JSON.stringify(asyncApi));
  const found = JSON.parse(await run(process.execPath, ['-e', validate, parser], { cwd: project }));
  const errorsAndWarnings = found.filter(({ severity }) => severity <= 1);
  expect(errorsAndWarnings).toEqual([]);

  const { live, ...events } = asyncApi.channels;
  expect(Object.keys(events)).toEqual([...PUBLIC_EVENT_TYPES]);
  expect(Object.keys(live.messages)).toEqual([LIVE_MESSAGES, LIVE_REQUESTS].flatMap(Object.keys));
});

test('in a browser, /docs needs no other host, and the client keeps its guest', async () => {
  const browser = await launchChromium();
  testFile.atEnd(() => browser.close());
  const page = await browser.newPage();
  const complaints = [];
  const origins = new Set();
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('request', (request) => origins.add(new URL(request.url()).origin));

  const response = await page.goto(`${shop.url}/docs`);
  expect(response.headers()['content-security-policy']).not.toMatch(/unsafe|\*|http/);
  // The viewer draws only the routes that are in sight.
  const route = page.getByText('Say who the credentials belong to');
  await page.locator('.opblock').first().waitFor();
  await eventually(async () => {
    if (await route.isVisible()) return true;
    await page.mouse.wheel(0, 400);
    return false;
  });
  await route.click();
  await page.getByRole('button', { name: 'Try it out' }).click();
  await page.getByRole('button', { name: 'Execute' }).click();
  await page.locator('.live-responses-table').getByText('"guest"').waitFor();
  expect([...origins]).toEqual([shop.url]);

  const stdin = { contents: "export * from '@holdfast/client'", resolveDir: project };
  const { outputFiles } = await build({ stdin, bundle: true, write: false, globalName: 'client' });
  const items = await page.evaluate(`(async () => {
    ${outputFiles[0].text}
    const body = { productId: 'og-kush-1', quantity: 2 };
    await client.createClient({ url: location.origin }).POST('/v1/cart/items', { body });
    return (await client.createClient({ url: location.origin }).GET('/v1/cart')).data.items;
  })()`);
  expect(items).toMatchObject([{ productId: 'og-kush-1', quantity: 2 }]);
  expect(complaints).toEqual([]);
});

async function startConsumer(folder) {
  const args = [pathOf('examples/consumer.mjs'), 'storefront.archive', folder];
  const child = spawn(process.execPath, args, { env: { AMQP_URL: shop.amqpUrl } });
  const ended = once(child, 'close');
  const consumer = { output: '', stop: () => (child.kill(), ended) };
  testFile.atEnd(consumer.stop);
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (consumer.output += text));
  }
  await eventually(() => expect(consumer.output).toContain('Listening on storefront.archive'));
  return consumer;
}
