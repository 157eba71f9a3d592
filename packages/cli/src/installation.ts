import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = dirname(fileURLToPath(import.meta.url));

/** A path in the checkout, whether this code runs from its source or from a bundle. */
export function projectPath(...parts: string[]): string {
  let folder = here;
  while (!fs.existsSync(join(folder, 'pnpm-workspace.yaml'))) {
    if (folder === dirname(folder)) throw new Error(`${here} is not in a checkout of Holdfast.`);
    folder = dirname(folder);
  }
  return join(folder, ...parts);
}

/** The script of the command line: the very build that is running, if one is. */
export function commandLineScript(): string {
  const bundled = join(here, 'holdfast.js');
  return fs.existsSync(bundled) ? bundled : projectPath('scripts', 'holdfast.mjs');
}
