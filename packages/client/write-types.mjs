// Writes the client's types from the routes and hooks. With --check, fails if they are out of date.
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import openapiTS, { astToString } from 'openapi-typescript';
import ts from 'typescript';

const GATEWAY = fileURLToPath(new URL('../../services/gateway/src', import.meta.url));
const HEADING = '// Written by `npm run client:types`. Do not edit.\n\n';

const ROUTES_ENTRY = `
  import { openApiDocument } from './documents/openapi.ts';
  import { ROUTES } from './routes/routes.ts';
  export default JSON.stringify(openApiDocument(ROUTES));`;

const HOOKS_ENTRY = `
  import { HOOK_PARTS, HOOKS } from '@holdfast/contracts';
  import { z } from 'zod';
  const hooks = Object.entries(HOOKS).map(([name, sides]) => [name, z.object(sides)]);
  const named = { ...HOOK_PARTS, hooks: z.object(Object.fromEntries(hooks)) };
  const registry = z.registry();
  for (const [id, schema] of Object.entries(named)) registry.add(schema, { id });
  const { schemas } = z.toJSONSchema(registry, { uri: (id) => '#/components/schemas/' + id });
  const info = { title: 'Hooks', version: '1' };
  export default JSON.stringify({ openapi: '3.1.0', info, components: { schemas } });`;

async function readDocument(entry) {
  const folder = fs.mkdtempSync(join(tmpdir(), 'holdfast-openapi-'));
  const outfile = join(folder, 'document.mjs');
  try {
    await build({
      stdin: { contents: entry, resolveDir: GATEWAY },
      outfile,
      bundle: true,
      format: 'esm',
      platform: 'node',
      banner: {
        js: `const require = (await import('node:module')).createRequire(import.meta.url);`,
      },
    });
    return JSON.parse((await import(pathToFileURL(outfile).href)).default);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

async function writeTypes(name, entry) {
  const file = new URL(`src/${name}`, import.meta.url);
  const nodes = await openapiTS(await readDocument(entry), {
    defaultNonNullable: false,
    transform: ({ format }) =>
      format === 'binary' ? ts.factory.createTypeReferenceNode('Blob') : undefined,
  });
  const types = HEADING + astToString(nodes);
  if (!process.argv.includes('--check')) {
    fs.writeFileSync(file, types);
  } else if (fs.readFileSync(file, 'utf8') !== types) {
    console.error(`The client's ${name} is out of date. Run \`npm run client:types\`.`);
    process.exitCode = 1;
  }
}

await writeTypes('hooks.generated.ts', HOOKS_ENTRY);
await writeTypes('api.generated.ts', ROUTES_ENTRY);
