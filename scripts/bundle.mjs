import fs from 'node:fs';
import { join } from 'node:path';
import { FAST_SPREADS } from './fast-spreads.mjs';
import { fingerprint, isRunning, projectRoot } from './project.mjs';

const DIST = join(projectRoot, 'dist');
const UNUSED_BUILD_LIFE_MS = 10 * 60_000;
const USER_PREFIX = 'used-by-';

// Bundled CommonJS libraries load Node's own modules with require().
const REQUIRE = `import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);`;

/** Without this, every process would load zod's messages in all its languages. */
const ZOD_IN_ENGLISH = {
  name: 'zod-in-english',
  setup(build) {
    build.onLoad({ filter: /zod.v4.locales.index\.js$/ }, () => ({
      contents: "export { default as en } from './en.js';",
    }));
  },
};

/**
 * Bundles the command line and the console if their sources have changed, and returns the file to run.
 * Each state of the sources has a folder of its own that is never rewritten, so a running stack
 * goes on restarting its children from the build that it began with.
 */
export async function bundle() {
  const folder = join(DIST, fingerprint(inputs().map(describeFile)));
  if (!fs.existsSync(folder)) {
    await buildInto(folder);
    removeUnusedBuilds();
  }
  markInUse(folder);
  return join(folder, 'holdfast.js');
}

function inputs() {
  const members = ['services', 'packages'].flatMap((group) =>
    fs.readdirSync(join(projectRoot, group)).map((name) => join(group, name)),
  );
  const sources = [...members, 'infra']
    .map((member) => join(member, 'src'))
    .filter((folder) => fs.existsSync(join(projectRoot, folder)))
    .flatMap((folder) =>
      fs.readdirSync(join(projectRoot, folder), { recursive: true }).map((f) => join(folder, f)),
    )
    .filter((file) => /\.\w+$/.test(file) && !/\.(test|fixture)\.ts$/.test(file));
  const recipe = [
    'package.json',
    'pnpm-lock.yaml',
    'scripts/bundle.mjs',
    'scripts/fast-spreads.mjs',
  ];
  return [...recipe, ...sources.sort()];
}

function describeFile(file) {
  const stats = fs.statSync(join(projectRoot, file), { throwIfNoEntry: false });
  return `${file} ${stats?.size} ${stats?.mtimeMs}`;
}

async function buildInto(folder) {
  const { build } = await import('esbuild');
  const { dependencies } = JSON.parse(fs.readFileSync(join(projectRoot, 'package.json'), 'utf8'));
  const draft = `${folder}-draft-${process.pid}`;
  try {
    await build({
      absWorkingDir: projectRoot,
      entryPoints: { holdfast: 'packages/cli/src/main.ts' },
      outdir: draft,
      bundle: true,
      splitting: true,
      sourcemap: true,
      sourcesContent: false,
      format: 'esm',
      platform: 'node',
      target: 'node20.19',
      external: Object.keys(dependencies),
      banner: { js: REQUIRE },
      plugins: [ZOD_IN_ENGLISH, FAST_SPREADS],
      logLevel: 'silent',
    });
    await build(consoleBuild(join(draft, 'console')));
    copyApiViewer(join(draft, 'swagger-ui'));
    fs.renameSync(draft, folder);
  } catch (error) {
    fs.rmSync(draft, { recursive: true, force: true });
    const builtByAnother = fs.existsSync(folder);
    if (!builtByAnother) throw error;
  }
}

/** The gateway serves this folder at /console. */
function consoleBuild(outdir) {
  return {
    absWorkingDir: join(projectRoot, 'packages/console'),
    entryPoints: ['src/main.tsx', 'src/index.html', 'src/icon.svg'],
    loader: { '.html': 'copy', '.svg': 'copy', '.woff2': 'file' },
    outdir,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2023',
    logLevel: 'silent',
  };
}

/** The gateway serves these files at /docs. */
function copyApiViewer(folder) {
  const from = join(projectRoot, 'services/gateway/node_modules/swagger-ui-dist');
  const script = 'swagger-ui-bundle.js';
  fs.mkdirSync(folder);
  for (const name of [script, 'swagger-ui.css', `${script}.LICENSE.txt`, 'LICENSE', 'NOTICE']) {
    fs.copyFileSync(join(from, name), join(folder, name));
  }
}

function markInUse(folder) {
  const mark = join(folder, `${USER_PREFIX}${process.pid}`);
  if (fs.existsSync(mark)) return;
  try {
    fs.writeFileSync(mark, '');
    process.once('exit', () => fs.rmSync(mark, { force: true }));
  } catch (error) {
    // Nothing can remove a build from a checkout that is read-only.
    if (error.code !== 'EROFS' && error.code !== 'EACCES') throw error;
  }
}

function removeUnusedBuilds() {
  for (const name of fs.readdirSync(DIST)) {
    const folder = join(DIST, name);
    try {
      if (isUnusedBuild(folder)) fs.rmSync(folder, { recursive: true, force: true });
    } catch (error) {
      // Another process is removing it too.
      if (error.code !== 'ENOENT' && error.code !== 'ENOTEMPTY') throw error;
    }
  }
}

function isUnusedBuild(folder) {
  const stats = fs.statSync(folder);
  if (!stats.isDirectory() || Date.now() - stats.mtimeMs < UNUSED_BUILD_LIFE_MS) return false;
  return !fs
    .readdirSync(folder)
    .filter((name) => name.startsWith(USER_PREFIX))
    .some((name) => isRunning(Number(name.slice(USER_PREFIX.length))));
}
