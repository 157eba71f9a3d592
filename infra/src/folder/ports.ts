import { randomInt } from 'node:crypto';
import { createServer } from 'node:net';
import { readIfPresent, writePrivateFile } from './private-files.ts';

const FIRST_PORT = 10_000;
/** From here up, outgoing connections could take the port of a server that is restarting. */
const FIRST_EPHEMERAL_PORT = 32_768;
const MAX_TRIES = 100;

/** A port is not listened on until its server has started, so it must not be offered twice. */
const handedOut = new Set<number>();

export async function freePort(): Promise<number> {
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const port = randomInt(FIRST_PORT, FIRST_EPHEMERAL_PORT);
    if (handedOut.has(port)) continue;
    handedOut.add(port);
    if (await isFree(port)) return port;
  }
  throw new Error(`None of ${MAX_TRIES} ports on 127.0.0.1 was free. Is loopback up?`);
}

/** The port in this file, so that addresses last between runs; a new one if it is taken. */
export async function keptPort(path: string): Promise<number> {
  const kept = Number(readIfPresent(path));
  if (kept >= FIRST_PORT && kept < FIRST_EPHEMERAL_PORT && (await isFree(kept))) {
    handedOut.add(kept);
    return kept;
  }
  const port = await freePort();
  writePrivateFile(path, String(port));
  return port;
}

function isFree(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const server = createServer((socket) => socket.destroy());
    server.once('error', () => resolve(false));
    server.listen(port, '127.0.0.1', () => server.close(() => resolve(true)));
  });
}
