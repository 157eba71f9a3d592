import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { environmentWith } from '../support/command-line.ts';
import { freshFolder, type Shop } from '../support/index.ts';
import { testFile } from '../support/test-file.ts';

const SEPARATOR = '--- end of step ---';
export const ROOT = new URL('../../', import.meta.url);

export async function run(command: string, args: string[], options = {}) {
  try {
    return (await promisify(execFile)(command, args, options)).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** The code blocks of a page that are in this language. */
export function blocksOf(page: string, language: string): string[] {
  const text = fs.readFileSync(new URL(page, ROOT), 'utf8');
  return [...text.matchAll(/^```(\w*)\n(.*?)^```$/gms)]
    .filter(([, named]) => named === language)
    .map(([, , code]) => code);
}

/**
 * Runs a page's curl lines in one shell, as a reader would in the folder of `npm start`.
 * A comment under a command is what it prints, where `…` stands for any text.
 */
export async function runShellExamples(page: string, shop: Shop) {
  const script = blocksOf(page, 'sh')
    .filter((block) => /^(curl |SHOP=)/m.test(block))
    .join('')
    .replaceAll('http://127.0.0.1:3000', shop.url);
  const parts = script.split(/^# (.*)\n/m);
  const commands = parts.filter((_, index) => index % 2 === 0);
  const preamble = 'set -euo pipefail\njq() { echo "Not every reader has jq." >&2; return 1; }\n';
  const printed = await run('bash', ['-c', preamble + commands.join(`echo '${SEPARATOR}'\n`)], {
    cwd: await readersFolder(shop),
    env: environmentWith({ ...shop.variables, no_proxy: '127.0.0.1' }),
  });
  return printed.split(SEPARATOR).map((output, index) => ({
    printed: output.trim(),
    shown: patternOf(parts[2 * index + 1] ?? ''),
  }));
}

function patternOf(comment: string) {
  const literal = (text: string) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  return new RegExp(`^${comment.split('…').map(literal).join('.*')}$`);
}

async function readersFolder({ operatorKey }: Shop) {
  const folder = freshFolder();
  const scripts = { holdfast: `node "${await testFile.build()}"` };
  fs.writeFileSync(join(folder, 'package.json'), JSON.stringify({ scripts }));
  fs.mkdirSync(join(folder, '.holdfast'));
  fs.writeFileSync(join(folder, '.holdfast/endpoints.json'), JSON.stringify({ operatorKey }));
  return folder;
}
