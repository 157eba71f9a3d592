import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { run } from '../documents/shell-examples.ts';
import { environmentWith } from '../support/command-line.ts';
import { Client, eventually, freshFolder } from '../support/index.ts';
import { testFile } from '../support/test-file.ts';
import { pathOf } from './deployment-files.ts';

const PATIENCE_MS = 15 * 60_000;
const NOBODY = { uid: 65_534, gid: 65_534 };

/** As in a terminal, without what `npm run` has added. */
const env = Object.fromEntries(
  Object.entries(environmentWith({ HOLDFAST_PORT: '0' })).filter(
    ([name]) => !/^npm_(?!config_(registry|cache)$)/.test(name),
  ),
);

// It tests the last commit, as anyone else would get it.
let clone;
beforeAll(async () => {
  clone = freshFolder();
  await run('git', ['clone', '--quiet', pathOf('.'), clone]);
});

async function installed(...args: string[]) {
  const cwd = freshFolder();
  await run('npm', ['install', '--no-audit', '--prefix', cwd, ...args], { cwd, env });
  return cwd;
}

async function expectToSell(options) {
  const up = spawn('npx', ['--no', 'holdfast', 'up'], { ...options, detached: true });
  const ended = once(up, 'close');
  const interrupt = async () => {
    if (up.exitCode === null && up.signalCode === null) process.kill(-up.pid, 'SIGINT');
    await ended;
  };
  testFile.atEnd(interrupt);
  let printed = '';
  for (const stream of [up.stdout, up.stderr]) stream.on('data', (text) => (printed += text));
  await eventually(() => printed.includes('Ctrl-C') || up.exitCode !== null, {
    timeoutMs: 300_000,
  });
  expect(printed).toContain('npx holdfast demo');

  const [, url] = /Holdfast is ready at (\S+)/.exec(printed);
  const guest = new Client(url, { 'x-session-id': crypto.randomUUID() });
  await guest.add('og-kush-1', 15);
  expect((await guest.checkout()).status).toBe(201);
  for (const page of ['console', 'console/assets/main.js', 'docs', 'docs/swagger-ui-bundle.js']) {
    expect([page, (await fetch(`${url}/${page}`)).status]).toEqual([page, 200]);
  }
  for (const command of ['rebuild', 'verify'])
    await run('npx', ['--no', 'holdfast', command], options);
  expect(await guest.read('/v1/products/og-kush-1')).toMatchObject({ available: 10 });
  await interrupt();
}

test(
  'a tarball from a fresh clone sells, without install scripts and without root',
  async () => {
    const folder = freshFolder();
    await run('npm', ['pack', '--pack-destination', folder], { cwd: clone, env });
    const cwd = await installed('--ignore-scripts', join(folder, fs.readdirSync(folder)[0]));
    if (process.getuid() !== 0) return expectToSell({ cwd, env });
    await run('chown', ['-R', `${NOBODY.uid}:${NOBODY.gid}`, cwd]);
    await expectToSell({ cwd, env: { PATH: env.PATH, HOME: cwd, HOLDFAST_PORT: '0' }, ...NOBODY });
  },
  PATIENCE_MS,
);

test(
  'an install from a git URL sells',
  async () => {
    await expectToSell({ cwd: await installed(`git+file://${clone}`), env });
  },
  PATIENCE_MS,
);
