import { freePort } from '@holdfast/infra';
import { spawnHoldfast } from '../support/index.ts';

/** As in a container: nothing can be kept in the data folder. */
export const NO_DATA_FOLDER = { HOLDFAST_DATA_DIR: '/dev/null/data' };

/** Starts `holdfast serve` with a health port, which `probe` asks. */
export async function serveWithProbes(role: string, variables) {
  const port = await freePort();
  const args = ['serve', role, '--health-port', String(port)];
  const run = await spawnHoldfast(args, { ...NO_DATA_FOLDER, ...variables });
  const probe = async (path: string) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`);
    return { status: response.status, ...(await response.json()) };
  };
  return Object.assign(run, { probe });
}
