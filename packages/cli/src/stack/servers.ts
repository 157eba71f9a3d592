import { join } from 'node:path';
import { enabledServices } from '@holdfast/contracts';
import {
  findRabbitMq,
  NoRabbitMqError,
  reachBroker,
  startPostgres,
  startRabbitMq,
  type Supervisor,
} from '@holdfast/infra';
import {
  brokerNodes,
  givenAmqpUrl,
  givenDatabaseUrl,
  withoutCredentials,
} from '../configuration/variables.ts';
import { migrateDatabases } from '../databases/migrate-databases.ts';
import { messageOf } from '../lifetime.ts';
import type { StackOptions } from './stack.ts';

const WITHOUT_BROKER = `Running without a broker: the services share one process. Nothing is lost,
but outside subscribers need RabbitMQ. Install it (https://www.rabbitmq.com/docs/download)
or set AMQP_URL, and start again.`;

/** Resolves, once every database is migrated, to the URL of their server if they have one. */
export async function provideDatabases(
  supervisor: Supervisor,
  { dataDir, output, signal, settings = {}, variables = {} }: StackOptions,
): Promise<string | null> {
  const services = enabledServices(settings);
  let url = givenDatabaseUrl(variables);
  if (url !== undefined) {
    output(`Postgres: ${withoutCredentials(url)}, from DATABASE_URL.`);
  } else if (services.some((name) => givenDatabaseUrl(variables, name) === undefined)) {
    const folder = join(dataDir, 'postgres');
    output(`Postgres: a private server, with its data in ${folder}.`);
    const postgres = await startPostgres(supervisor, folder, { output, signal });
    await postgres.ready();
    url = postgres.url;
  }
  await migrateDatabases({ ...variables, DATABASE_URL: url }, services);
  return url ?? null;
}

/** Resolves, once the broker takes connections, to its URL; to null if there can be none. */
export async function provideBroker(
  supervisor: Supervisor,
  { dataDir, output, signal, variables = {}, broker = true }: StackOptions,
): Promise<string | null> {
  const given = givenAmqpUrl(variables);
  if (broker && given !== undefined) {
    const nodes = brokerNodes(given);
    const names = nodes.map(withoutCredentials).join(', ');
    output(`RabbitMQ: ${names}, from AMQP_URL.`);
    await Promise.any(nodes.map(reachBroker)).catch((failures: unknown) => {
      const cause: unknown = (failures as AggregateError).errors[0];
      const failure = `Cannot connect to ${names}: ${messageOf(cause)}`;
      throw new Error(`${failure}. Check AMQP_URL, and that RabbitMQ is running.`, { cause });
    });
    return given;
  }
  try {
    if (broker) {
      const install = await findRabbitMq({ spareFolder: join(dataDir, 'cache'), output, signal });
      output(`RabbitMQ: a private node, from ${install.origin}.`);
      const rabbitMq = await startRabbitMq(supervisor, join(dataDir, 'rabbitmq'), { install });
      await rabbitMq.ready();
      return rabbitMq.url;
    }
  } catch (cause) {
    if (!(cause instanceof NoRabbitMqError)) {
      const advice = 'Set AMQP_URL to a RabbitMQ of your own, or start with --no-broker.';
      throw new Error(`${messageOf(cause)}\n${advice}`, { cause });
    }
    output(cause.message);
  }
  output(WITHOUT_BROKER);
  return null;
}
