import fs from 'node:fs';
import { builtinModules } from 'node:module';
import { join } from 'node:path';
import { SERVICE_NAMES } from '@holdfast/contracts';
import { expect, test } from '@jest/globals';
import { build } from 'esbuild';
import { run } from '../documents/shell-examples.ts';
import { pathOf, textOf } from './deployment-files.ts';

test('the package has all that its command loads, and no sources or keys', async () => {
  const printed = await run('npm', ['pack', '--dry-run', '--json'], { cwd: pathOf('.') });
  const packed = JSON.parse(printed)[0].files.map(({ path }) => path);
  const { bin, dependencies } = JSON.parse(textOf('package.json'));
  const { metafile } = await build({
    absWorkingDir: pathOf('.'),
    entryPoints: [bin.holdfast, 'dist/package/holdfast.js'],
    // Only a checkout loads these.
    external: ['./install.mjs', './bundle.mjs'],
    packages: 'external',
    outdir: 'unwritten',
    ...{ bundle: true, splitting: true, write: false, metafile: true, logLevel: 'silent' },
    ...{ format: 'esm', platform: 'node' },
  });
  const migrations = ['packages/runtime', ...SERVICE_NAMES.map((name) => `services/${name}`)]
    .map((member) => join(member, 'migrations'))
    .flatMap((folder) => fs.readdirSync(pathOf(folder)).map((name) => join(folder, name)));
  const pages = ['console/index.html', 'console/main.js', 'swagger-ui/swagger-ui-bundle.js'];
  const needed = [
    ...Object.keys(metafile.inputs),
    ...migrations,
    ...pages.map((page) => `dist/package/${page}`),
  ];
  expect(needed.filter((path) => !packed.includes(path))).toEqual([]);
  expect(packed.filter((path) => /\.tsx?$|used-by|\.holdfast|\.env|\.key$/.test(path))).toEqual([]);

  const imported = Object.values(metafile.inputs)
    .flatMap(({ imports }) => imports)
    .filter(({ external, kind }) => external && kind !== 'require-call')
    .map(({ path }) => path)
    .filter((path) => !/^\.|^node:|^</.test(path));
  const available = [...builtinModules, ...Object.keys(dependencies)];
  expect(imported).toContain('pg');
  expect(imported.filter((name) => !available.includes(name))).toEqual([]);
  expect(textOf('package.json')).not.toContain('workspace:');
});
