import fs from 'node:fs';

const ROOT = new URL('../../', import.meta.url);

/** Those of a service or of the runtime, in order, with the line ends of any checkout alike. */
export function migrationsOf(owner: string) {
  const folder = `${owner === 'runtime' ? 'packages' : 'services'}/${owner}/migrations`;
  return fs
    .readdirSync(new URL(folder, ROOT))
    .sort()
    .map((file) => ({
      path: `${folder}/${file}`,
      sql: fs.readFileSync(new URL(`${folder}/${file}`, ROOT), 'utf8').replaceAll('\r\n', '\n'),
    }));
}
