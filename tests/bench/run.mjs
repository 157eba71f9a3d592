import fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { prepare } from '../../scripts/prepare.mjs';
import { projectRoot } from '../../scripts/project.mjs';

await prepare();
// Imported late, since a fresh clone does not have it before the line above.
const { build } = await import('esbuild');

// Inside the tests' package, so that its libraries are found from there.
const outdir = join(projectRoot, 'tests', 'dist', `bench-${process.pid}`);
const { dependencies } = JSON.parse(fs.readFileSync(join(projectRoot, 'package.json'), 'utf8'));
process.once('exit', () => fs.rmSync(outdir, { recursive: true, force: true }));
const names = {
  import: 'large-import',
  overload: 'overload',
  idle: 'idle',
  growth: 'growth/growth',
  search: 'search/search',
};
const name = names[process.argv[2]] ?? 'main';
const forOtherProcesses = ['row-lock-server', 'bare-express-server', 'profiler'];
await build({
  absWorkingDir: projectRoot,
  entryPoints: [
    `tests/bench/${name}.ts`,
    ...forOtherProcesses.map((each) => `tests/bench/${each}.ts`),
  ],
  outdir,
  bundle: true,
  format: 'esm',
  platform: 'node',
  external: Object.keys(dependencies),
  banner: {
    js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);",
  },
  logLevel: 'error',
});
await import(pathToFileURL(join(outdir, `${name}.js`)).href);
