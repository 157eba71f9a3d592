import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findRabbitMq, freePort, startPostgres, startRabbitMq, Supervisor } from '@holdfast/infra';

/** Postgres and RabbitMQ as children of this process, with their data in a temporary folder. */
export async function startPrivateServers() {
  const output = (line: string) => void process.stderr.write(`${line}\n`);
  const folder = fs.mkdtempSync(join(tmpdir(), 'holdfast-servers-'));
  const supervisor = await Supervisor.open(folder, output);
  const stop = async () => {
    await supervisor.stop();
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  };
  try {
    const install = await findRabbitMq({ spareFolder: folder, output });
    const managementPort = await freePort();
    const options = { install, managementPort };
    const rabbitMq = await startRabbitMq(supervisor, join(folder, 'rabbitmq'), options);
    // Autovacuum would visit the databases of every finished test file, each minute.
    const settings = { autovacuum: 'off' };
    const postgres = await startPostgres(supervisor, join(folder, 'postgres'), { settings });
    await Promise.all([postgres.ready(), rabbitMq.ready()]);
    const managementUrl = `http://127.0.0.1:${managementPort}`;
    await supervisor.waitFor('The management API', () => fetch(managementUrl));
    const addresses = { databaseUrl: postgres.url, amqpUrl: rabbitMq.url, managementUrl };
    return { addresses, stop };
  } catch (cause) {
    await stop();
    const need = 'The tests need Docker, or else RabbitMQ installed or available through apt.';
    throw new Error(`${cause.message}\n${need}`, { cause });
  }
}
