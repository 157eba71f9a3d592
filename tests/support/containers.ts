import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { promisify } from 'node:util';

/** Postgres and RabbitMQ in containers, or undefined where no Docker engine runs. */
export async function startContainers() {
  if (!(await dockerRuns())) return undefined;
  const { GenericContainer, Wait } = await import('testcontainers');
  const password = randomUUID();
  const [postgres, rabbitMq] = await Promise.all([
    new GenericContainer('postgres:17-alpine')
      .withEnvironment({ POSTGRES_USER: 'holdfast', POSTGRES_PASSWORD: password })
      .withCommand(['postgres', '-c', 'max_connections=300'])
      .withExposedPorts(5432)
      // The image starts the server twice: first to set it up.
      .withWaitStrategy(Wait.forLogMessage(/ready to accept connections/, 2))
      .start(),
    new GenericContainer('rabbitmq:4-management-alpine')
      .withEnvironment({ RABBITMQ_DEFAULT_USER: 'holdfast', RABBITMQ_DEFAULT_PASS: password })
      .withExposedPorts(5672, 15672)
      .withWaitStrategy(Wait.forLogMessage(/Server startup complete/))
      .withStartupTimeout(120_000)
      .start(),
  ]);
  const at = (container, port) => `${container.getHost()}:${container.getMappedPort(port)}`;
  return {
    addresses: {
      databaseUrl: `postgres://holdfast:${password}@${at(postgres, 5432)}/postgres`,
      amqpUrl: `amqp://holdfast:${password}@${at(rabbitMq, 5672)}`,
      managementUrl: `http://${at(rabbitMq, 15672)}`,
    },
    stop: () => Promise.all([postgres.stop(), rabbitMq.stop()]),
  };
}

function dockerRuns() {
  return promisify(execFile)('docker', ['version'], { timeout: 15_000 }).then(
    () => true,
    () => false,
  );
}
