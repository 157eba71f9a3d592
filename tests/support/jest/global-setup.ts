import { startContainers } from '../containers.ts';
import { startPrivateServers } from '../private-servers.ts';

export default async function globalSetup() {
  const { addresses, stop } = (await startContainers()) ?? (await startPrivateServers());
  process.env.HOLDFAST_TEST_SERVERS = JSON.stringify(addresses);
  globalThis.stopHoldfastTestServers = stop;
}
