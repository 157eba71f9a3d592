import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import type { Express } from 'express';

/** Runs the bundle of `<name>-server.ts` as a process of its own. */
export async function startBaseline(name: string, variables: NodeJS.ProcessEnv = {}) {
  const child = fork(new URL(`${name}-server.js`, import.meta.url), {
    env: { ...process.env, NODE_ENV: 'production', ...variables },
    // Linux may share processor time by session, and each of Holdfast's processes has its own.
    detached: true,
  });
  const exited = once(child, 'exit');
  const [port] = await Promise.race([once(child, 'message'), exited.then(() => [])]);
  if (port === undefined) throw new Error(`The ${name} server did not start.`);
  return {
    url: `http://127.0.0.1:${port}`,
    async stop() {
      child.kill();
      await exited;
    },
  };
}

/** The other end, in that process. */
export function serveBaseline(app: Express): void {
  app.get('/health', (_request, response) => void response.json({}));
  const server = app.listen(0, '127.0.0.1', () => {
    process.send?.((server.address() as AddressInfo).port);
  });
  process.on('disconnect', () => process.exit());
}
