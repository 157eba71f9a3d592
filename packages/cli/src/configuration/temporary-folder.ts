import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '../lifetime.ts';

/** Says at the start what would otherwise fail each pull and upload. */
export function requireTemporaryFolder(): void {
  try {
    fs.rmdirSync(fs.mkdtempSync(join(tmpdir(), 'holdfast-')));
  } catch (cause) {
    throw new Error(
      `warehouse-sync spools snapshots and uploads in ${tmpdir()}, but cannot write there ` +
        `(${messageOf(cause)}). Mount a writable folder there, or name one in TMPDIR.`,
      { cause },
    );
  }
}
