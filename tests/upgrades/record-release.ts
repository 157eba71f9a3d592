import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { PAYLOADS } from '@holdfast/contracts';
import { expect, test } from '@jest/globals';
import { dumpDatabase } from './dump.ts';
import { releasePath } from './releases.ts';
import { callerOf, runScriptedShop } from './scripted-shop.ts';
import { presentSurface } from './surface.ts';

const { version } = JSON.parse(fs.readFileSync('package.json', 'utf8'));

// Run by `npm run release:record`. It is a Jest file for the sake of the tests' servers.
test(`record what ${version} stores and promises`, async () => {
  if (spawnSync('git', ['rev-parse', '--verify', `refs/tags/v${version}`]).status === 0) {
    throw new Error(`${version} is released, so its record stays. Raise the version first.`);
  }
  const { shop, reads, secrets } = await runScriptedShop();
  expect(await shop.holdfast('verify')).toMatchObject({ code: 0 });
  const answers = [];
  for (const { who, path } of reads) {
    answers.push({ who, path, body: await callerOf(shop, who).read(path) });
  }
  await shop.stop();

  const files: Record<string, string> = {};
  for (const service of shop.services) {
    files[`${service}.sql`] = await dumpDatabase(service, shop.databaseUrl(service));
  }
  const dumps = Object.values(files).join();
  const { books } = shop.warehouse;
  const stored = {
    recordedAtMs: Date.now(),
    typesNotLogged: Object.keys(PAYLOADS).filter((type) => !dumps.includes(`'${type}'`)),
    warehouse: { batches: books.count(), orders: books.orders() },
    answers,
  };
  for (const [part, value] of Object.entries({ ...presentSurface(), shop: stored })) {
    files[`${part}.json`] = `${JSON.stringify(value, null, 1)}\n`;
  }
  const all = Object.values(files).join();
  const unwanted = [...secrets, `${tmpdir()}/`, process.cwd(), shop.amqpUrl];
  expect(unwanted.filter((text) => all.includes(text))).toEqual([]);
  expect(dumps).not.toContain('whsec_');

  fs.rmSync(releasePath(version), { recursive: true, force: true });
  fs.mkdirSync(releasePath(version), { recursive: true });
  for (const [name, text] of Object.entries(files)) {
    fs.writeFileSync(releasePath(version, name), text);
  }
}, 300_000);
