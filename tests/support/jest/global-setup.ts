import { bundle } from '../../../scripts/bundle.mjs';
import { startContainers } from '../containers.ts';
import { startPrivateServers } from '../private-servers.ts';

export default async function globalSetup() {
  // Once here, or else each worker would build it at the same moment.
  await bundle();
  const { addresses, stop } = (await startContainers()) ?? (await startPrivateServers());
  process.env.HOLDFAST_TEST_SERVERS = JSON.stringify(addresses);
  globalThis.stopHoldfastTestServers = stop;
}
