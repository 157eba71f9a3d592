import fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseAllDocuments } from 'yaml';
import { ROOT, run } from '../documents/shell-examples.ts';
import { freshFolder } from '../support/index.ts';

export const pathOf = (path: string) => fileURLToPath(new URL(path, ROOT));
export const textOf = (path: string) => fs.readFileSync(pathOf(path), 'utf8');

export function documentsIn(text: string) {
  return parseAllDocuments(text, { merge: true }).flatMap((document) => {
    const [fault] = [...document.errors, ...document.warnings];
    if (fault) throw fault;
    const value = JSON.parse(JSON.stringify(document));
    return value.kind === 'List' ? value.items : [value];
  });
}

export function manifests() {
  return fs
    .readdirSync(pathOf('infra/kubernetes'))
    .filter((name) => name.endsWith('.yaml'))
    .flatMap((name) => documentsIn(textOf(`infra/kubernetes/${name}`)));
}

export function named(objects, kind: string, name: string) {
  const found = objects.find((each) => each.kind === kind && each.metadata.name === name);
  if (!found) throw new Error(`There is no ${kind} ${name}.`);
  return found;
}

/** Runs make-secrets.sh. The folder has the CA and each server's certificate and key. */
export async function makeSecrets() {
  const folder = join(freshFolder(), 'secrets');
  const env = { PATH: process.env.PATH, WMS_TOKEN: "it's a=token" };
  await run('sh', [pathOf('infra/kubernetes/make-secrets.sh'), folder], { env });
  return { folder, secrets: documentsIn(fs.readFileSync(join(folder, 'secrets.yaml'), 'utf8')) };
}
