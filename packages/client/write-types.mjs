// Writes the client's types from the gateway's routes. With --check, fails if they are out of date.
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import openapiTS, { astToString } from 'openapi-typescript';
import ts from 'typescript';

const TYPES = new URL('src/api.generated.ts', import.meta.url);
const GATEWAY = fileURLToPath(new URL('../../services/gateway/src', import.meta.url));
const HEADING = '// Written from the routes by `npm run client:types`. Do not edit.\n\n';

const ENTRY = `
  import { openApiDocument } from './documents/openapi.ts';
  import { ROUTES } from './routes/routes.ts';
  export default JSON.stringify(openApiDocument(ROUTES));`;

async function readDocument() {
  const folder = fs.mkdtempSync(join(tmpdir(), 'holdfast-openapi-'));
  const outfile = join(folder, 'document.mjs');
  try {
    await build({
      stdin: { contents: ENTRY, resolveDir: GATEWAY },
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

const nodes = await openapiTS(await readDocument(), {
  defaultNonNullable: false,
  transform: ({ format }) =>
    format === 'binary' ? ts.factory.createTypeReferenceNode('Blob') : undefined,
});
const types = HEADING + astToString(nodes);

if (!process.argv.includes('--check')) {
  fs.writeFileSync(TYPES, types);
} else if (fs.readFileSync(TYPES, 'utf8') !== types) {
  console.error("The client's types differ from the routes. Run `npm run client:types`.");
  process.exitCode = 1;
}
