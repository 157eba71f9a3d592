import fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { FAST_SPREADS } from '../../scripts/fast-spreads.mjs';
import { projectRoot } from '../../scripts/project.mjs';

const outfile = join(projectRoot, 'tests', 'dist', `simulation-${process.pid}.js`);
const { dependencies } = JSON.parse(fs.readFileSync(join(projectRoot, 'package.json'), 'utf8'));
process.once('exit', () => fs.rmSync(outfile, { force: true }));
await build({
  absWorkingDir: projectRoot,
  entryPoints: ['tests/simulation/main.ts'],
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  external: Object.keys(dependencies),
  banner: {
    js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);",
  },
  plugins: [FAST_SPREADS],
  logLevel: 'error',
});
await import(pathToFileURL(outfile).href);
