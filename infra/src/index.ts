export { lockDataFolder } from './folder/folder-lock.ts';
export { freePort, keptPort } from './folder/ports.ts';
export { keptSecret, readIfPresent, writePrivateFile } from './folder/private-files.ts';
export { startPostgres, type PrivateServer } from './postgres/postgres.ts';
export type { Child, ChildSpec } from './processes/child.ts';
export { Supervisor } from './processes/supervisor.ts';
export { findRabbitMq, NoRabbitMqError, type RabbitMqInstall } from './rabbitmq/find-rabbitmq.ts';
export { reachBroker, startRabbitMq } from './rabbitmq/rabbitmq.ts';
