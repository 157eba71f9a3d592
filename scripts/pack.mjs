import fs from 'node:fs';
import { basename, dirname } from 'node:path';
import { prepare } from './prepare.mjs';
import { PACKED_BUILD } from './project.mjs';

// This is the `prepare` script, the only one that npm runs both to pack and to install from git.
// pnpm runs it after each install too, that which it starts itself included.
const { npm_execpath: runner = '', npm_command: command } = process.env;
const isPnpmInstall = basename(runner).startsWith('pnpm') && command !== 'pack';

if (!isPnpmInstall) {
  const build = dirname(await prepare());
  fs.rmSync(PACKED_BUILD, { recursive: true, force: true });
  fs.cpSync(build, PACKED_BUILD, { recursive: true });
}
