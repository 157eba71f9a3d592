import fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { freshFolder } from '../support/index.ts';
import { ROOT, run } from './shell-examples.ts';

const CLIENT = fileURLToPath(new URL('packages/client', ROOT));

/** A project outside the checkout that has the packed client, and only what that depends on. */
export async function projectWithClient() {
  const project = freshFolder();
  const installed = join(project, 'node_modules/@holdfast/client');
  fs.mkdirSync(installed, { recursive: true });
  await run('npm', ['pack', '--offline', CLIENT], { cwd: project });
  const archive = fs.readdirSync(project).find((name) => name.endsWith('.tgz'));
  await run('tar', ['-xzf', archive, '-C', installed, '--strip-components=1'], { cwd: project });
  const { dependencies } = JSON.parse(fs.readFileSync(join(installed, 'package.json'), 'utf8'));
  for (const name of Object.keys(dependencies)) {
    fs.symlinkSync(join(CLIENT, 'node_modules', name), join(project, 'node_modules', name));
  }
  return project;
}
