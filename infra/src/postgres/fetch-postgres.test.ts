import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { condaForgePostgres } from './fetch-postgres.ts';

const { PATH } = process.env;
let programs, cache;

beforeEach(() => {
  [programs, cache] = ['programs', 'cache'].map((name) => fs.mkdtempSync(join(tmpdir(), name)));
  process.env.PATH = programs;
});

afterEach(() => {
  process.env.PATH = PATH;
  for (const folder of [programs, cache]) fs.rmSync(folder, { recursive: true });
});

test('without micromamba, nothing is fetched or said', async () => {
  const said = [];
  expect(await condaForgePostgres(cache, { output: (line) => said.push(line) })).toBeUndefined();
  expect(said).toEqual([]);
});

test('a fetch that fails says why, and leaves nothing behind', async () => {
  const script = '#!/bin/sh\necho no network >&2\nexit 1\n';
  fs.writeFileSync(join(programs, 'micromamba'), script, { mode: 0o755 });
  const said = [];
  expect(await condaForgePostgres(cache, { output: (line) => said.push(line) })).toBeUndefined();
  expect(said.at(-1)).toBe('Using the Postgres from npm instead: micromamba failed: no network');
  expect(fs.readdirSync(cache)).toEqual([]);
});
