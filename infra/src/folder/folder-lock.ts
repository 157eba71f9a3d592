import { randomInt } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ProcessRecords } from '../processes/process-records.ts';

const MAX_TRIES = 4;

/**
 * Makes the folder if need be and takes it, until the returned function is called or this process
 * dies. Each contender signs in and then looks for others, so two can never both win.
 */
export async function lockDataFolder(folder: string): Promise<() => void> {
  try {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    fs.accessSync(folder, fs.constants.W_OK);
  } catch (cause) {
    const advice = 'Set HOLDFAST_DATA_DIR to a folder that you can write to.';
    throw new Error(`Cannot use ${folder} for data (${(cause as Error).message}). ${advice}`, {
      cause,
    });
  }
  const owners = new ProcessRecords(join(folder, 'run', 'owners'));
  for (let tries = 1; ; tries++) {
    const own = owners.add(process.pid, 'SIGTERM');
    const other = owners.living().find(({ file }) => file !== own);
    if (other === undefined) return () => owners.remove(own);
    owners.remove(own);
    if (tries === MAX_TRIES) {
      throw new Error(
        `Holdfast is already running on ${folder}, as process ${other.pid}. ` +
          'Stop it, or give this one its own HOLDFAST_DATA_DIR and HOLDFAST_PORT.',
      );
    }
    await sleep(randomInt(20, 200));
  }
}
