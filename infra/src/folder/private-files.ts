import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { dirname } from 'node:path';
import { errorCode } from '../error-code.ts';

/** Only its owner can read the file, and nobody ever sees half of it. */
export function writePrivateFile(path: string, text: string): void {
  fs.mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  const draft = `${path}.${process.pid}.new`;
  fs.writeFileSync(draft, text, { mode: 0o600, flush: true });
  fs.renameSync(draft, path);
}

export function readIfPresent(path: string): string | undefined {
  try {
    return fs.readFileSync(path, 'utf8');
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** The secret in this file, which is made the first time. */
export function keptSecret(path: string, make = () => randomBytes(24).toString('hex')): string {
  if (!fs.existsSync(path)) writePrivateFile(path, make());
  const secret = fs.readFileSync(path, 'utf8').trim();
  if (secret === '') throw new Error(`${path} is empty. Restore it, or delete it for a new one.`);
  return secret;
}
