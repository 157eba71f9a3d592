import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import { chromium, type Browser } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const ON_A_MAC = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
const PACKAGE = fileURLToPath(new URL('../node_modules/@sparticuz/chromium', import.meta.url));
const CACHE = fileURLToPath(new URL('../../node_modules/.cache', import.meta.url));

/** HOLDFAST_CHROMIUM is a program's path, or `packaged` to pass over an installed one. */
export function launchChromium(): Promise<Browser> {
  const executablePath = process.env.HOLDFAST_CHROMIUM ?? installed() ?? 'packaged';
  if (executablePath !== 'packaged') return chromium.launch({ executablePath });
  const folder = unpacked();
  return chromium.launch({
    executablePath: join(folder, 'chromium'),
    env: { ...process.env, LD_LIBRARY_PATH: join(folder, 'lib'), FONTCONFIG_PATH: folder },
  });
}

function installed(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const usual = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...usual, ON_A_MAC].find((file) => fs.existsSync(file));
}

/**
 * The package's own unpacking leaves out the system libraries except on AWS Lambda, and writes in
 * place, where a second test file could start a half-written program.
 */
function unpacked(): string {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('Install Chromium or Chrome, or set HOLDFAST_CHROMIUM to its path.');
  }
  const { version } = JSON.parse(fs.readFileSync(join(PACKAGE, 'package.json'), 'utf8'));
  const folder = join(CACHE, `chromium-${version}`);
  if (fs.existsSync(folder)) return folder;

  fs.mkdirSync(CACHE, { recursive: true });
  const draft = fs.mkdtempSync(`${folder}-draft-`);
  const read = (name: string) => brotliDecompressSync(fs.readFileSync(join(PACKAGE, 'bin', name)));
  try {
    fs.writeFileSync(join(draft, 'chromium'), read('chromium.br'), { mode: 0o755 });
    for (const archive of ['al2023.tar.br', 'swiftshader.tar.br', 'fonts.tar.br']) {
      execFileSync('tar', ['-x', '--no-same-owner', '-C', draft], { input: read(archive) });
    }
    const fonts = '<fontconfig><dir prefix="relative">fonts</dir></fontconfig>';
    fs.writeFileSync(join(draft, 'fonts.conf'), fonts);
    fs.renameSync(draft, folder);
  } catch (error) {
    fs.rmSync(draft, { recursive: true, force: true });
    const unpackedByAnother = fs.existsSync(folder);
    if (!unpackedByAnother) throw error;
  }
  return folder;
}
