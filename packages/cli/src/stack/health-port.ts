import { once } from 'node:events';
import { createServer } from 'node:http';
import { messageOf } from '../lifetime.ts';

export interface Health {
  /** Whether the process has its broker and database. A standby that has both is ready. */
  ready: boolean;
  broker: 'connected' | 'away';
  services: Record<string, string>;
}

/** Probes of this one process. `/health` passes during an outage, which no restart would mend. */
export async function openHealthPort(
  host: string,
  port: number,
  health: () => Health,
): Promise<{ stop: () => Promise<void> }> {
  const server = createServer(({ url }, response) => {
    if (url !== '/health' && url !== '/ready') return void response.writeHead(404).end();
    const now = health();
    response.writeHead(url === '/health' || now.ready ? 200 : 503, {
      'content-type': 'application/json',
    });
    response.end(JSON.stringify(now));
  });
  server.maxConnections = 100;
  server.setTimeout(10_000);
  await once(server.listen(port, host), 'listening').catch((cause: unknown) => {
    const failure = `Cannot listen on ${host}, port ${port} (${messageOf(cause)})`;
    throw new Error(`${failure}. Check --health-port and HOLDFAST_HOST.`, { cause });
  });
  return {
    async stop() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
