import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { findRabbitMq, freePort, startRabbitMq } from '@holdfast/infra';
import type { PrivateServer, Supervisor } from '@holdfast/infra';
import { testFile } from '../support/test-file.ts';

/** A RabbitMQ cluster of this many nodes, each of which joins those before it. */
export async function startNodes(supervisor: Supervisor, folder: string, count: number) {
  const install = await findRabbitMq({ spareFolder: folder, output: testFile.log });
  const shared = { secret: randomBytes(24).toString('hex'), epmdPort: await freePort() };
  const names = Array.from({ length: count }, (_, index) => `node${index + 1}`);
  const nodes: PrivateServer[] = [];
  for (const [index, name] of names.entries()) {
    const cluster = { ...shared, name, peers: names.slice(0, index) };
    const node = await startRabbitMq(supervisor, join(folder, name), { install, cluster });
    nodes.push(node);
    await node.ready();
  }
  return nodes;
}

/** Runs rabbitmqctl on this node, and returns what it printed. */
export async function control({ child }: PrivateServer, ...args: string[]) {
  const { command, env } = child.spec;
  const run = promisify(execFile);
  return (await run(join(dirname(command), 'rabbitmqctl'), args, { env })).stdout.trim();
}
