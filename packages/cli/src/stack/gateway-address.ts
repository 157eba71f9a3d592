import { once } from 'node:events';
import { createServer, isIPv6 } from 'node:net';
import { freePort } from '@holdfast/infra/ports';
import { messageOf } from '../lifetime.ts';

const REACHED_AT: Record<string, string> = { '0.0.0.0': '127.0.0.1', '::': '::1' };

/** The port, once it is seen that the gateway could listen there; a free one for 0. */
export async function claimablePort(host: string, wanted: number): Promise<number> {
  const port = wanted === 0 ? await freePort() : wanted;
  const server = createServer((socket) => socket.destroy());
  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    const message =
      (cause as NodeJS.ErrnoException).code === 'EADDRINUSE'
        ? `Port ${port} on ${host} is in use. Stop what is using it, or set HOLDFAST_PORT.`
        : `Cannot listen on ${host}, port ${port} (${messageOf(cause)}). ` +
          'Check HOLDFAST_HOST and HOLDFAST_PORT.';
    throw new Error(message, { cause });
  }
  await once(server.close(), 'close');
  return port;
}

export function gatewayUrl(host: string, port: number): string {
  const reachedAt = REACHED_AT[host] ?? host;
  return `http://${isIPv6(reachedAt) ? `[${reachedAt}]` : reachedAt}:${port}`;
}
