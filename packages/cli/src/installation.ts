import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = dirname(fileURLToPath(import.meta.url));
const LAUNCHER = join('scripts', 'holdfast.mjs');

/** A path in the checkout or the installed package, from a source file or from a bundle. */
export function projectPath(...parts: string[]): string {
  let folder = here;
  while (!fs.existsSync(join(folder, LAUNCHER))) {
    if (folder === dirname(folder)) {
      throw new Error(`${here} is in neither a checkout nor a package of Holdfast.`);
    }
    folder = dirname(folder);
  }
  return join(folder, ...parts);
}

/** The script of the command line: the very build that is running, if one is. */
export function commandLineScript(): string {
  const bundled = join(here, 'holdfast.js');
  return fs.existsSync(bundled) ? bundled : projectPath(LAUNCHER);
}

/** What this user types to run a command: in a checkout, in a project, or from the PATH. */
export function typedCommand(words: string): string {
  if (fs.existsSync(projectPath('pnpm-workspace.yaml'))) return `npm run -s holdfast -- ${words}`;
  return `${process.env.npm_execpath === undefined ? '' : 'npx '}holdfast ${words}`;
}
