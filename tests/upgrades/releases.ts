import fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const FOLDER = fileURLToPath(new URL('releases', import.meta.url));

/** Oldest first. */
export function releases(): string[] {
  return fs.readdirSync(FOLDER).sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
}

export const releasePath = (version: string, file = '') => join(FOLDER, version, file);

export function readRelease(version: string, part: string) {
  return JSON.parse(fs.readFileSync(releasePath(version, `${part}.json`), 'utf8'));
}
