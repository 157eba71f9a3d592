import fs from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

/** Where fetched programs are kept for this user; undefined if it cannot be written. */
export function userCache(): string | undefined {
  try {
    const folder = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'holdfast');
    fs.mkdirSync(folder, { recursive: true });
    fs.accessSync(folder, fs.constants.W_OK);
    return folder;
  } catch {
    return undefined;
  }
}
