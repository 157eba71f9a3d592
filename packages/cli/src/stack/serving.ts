import { enabledServices, type ServiceName, type Settings } from '@holdfast/contracts';
import {
  connectAmqp,
  createLogger,
  keepOutOfLogs,
  memoryTransport,
  runService,
  startTracer,
  type Transport,
} from '@holdfast/runtime';
import {
  localPublicKeyOf,
  operatorKeyOf,
  readEndpoints,
  withWebhookRootSecret,
} from '../configuration/data-folder.ts';
import { secretsOf } from '../configuration/secrets.ts';
import { settingsInForce } from '../configuration/settings-file.ts';
import { addressOf, dataDirOf, givenAmqpUrl } from '../configuration/variables.ts';
import { databaseOf } from '../databases/database-urls.ts';
import { projectPath } from '../installation.ts';
import { claimablePort } from './gateway-address.ts';

export type Role = 'gateway' | ServiceName;
type Stop = () => Promise<void>;

const SERVICES = {
  commerce: () => import('@holdfast/commerce'),
  inventory: () => import('@holdfast/inventory'),
  'warehouse-sync': () => import('@holdfast/warehouse-sync'),
  'order-submission': () => import('@holdfast/order-submission'),
  webhooks: () => import('@holdfast/webhooks'),
};

/** Runs one service in this process, as the environment describes it. */
export function serveAlone(role: Role): Promise<Stop> {
  const settings = settingsInForce(process.env);
  if (role !== 'gateway' && !enabledServices(settings).includes(role)) {
    throw new Error(`${role} is turned off. Remove ${role}.enabled from the settings to run it.`);
  }
  const url = givenAmqpUrl(process.env) ?? readEndpoints(dataDirOf(process.env))?.amqpUrl;
  if (!url) throw new Error(`${role} has no broker. Set AMQP_URL, or use "holdfast up".`);
  return serveOver(connectAmqp({ url, logger: createLogger(role) }), [role], settings);
}

export function serveTogether(): Promise<Stop> {
  const settings = settingsInForce(process.env);
  return serveOver(memoryTransport(), ['gateway', ...enabledServices(settings)], settings);
}

/** They stop in the order given, so the gateway goes first and its last requests are answered. */
async function serveOver(
  transport: Transport,
  roles: readonly Role[],
  settings: Settings,
): Promise<Stop> {
  keepOutOfLogs(secretsOf(settings, process.env));
  const running = await Promise.all(
    roles.map((role) =>
      role === 'gateway' ? serveGateway(settings, transport) : serve(role, settings, transport),
    ),
  );
  return async () => {
    for (const part of running) await part.stop();
    await transport.close();
  };
}

async function serve(
  name: ServiceName,
  settings: Settings,
  transport: Transport,
): Promise<{ stop: Stop }> {
  const databaseUrl = databaseOf(name, process.env).url;
  const own =
    name === 'webhooks' ? withWebhookRootSecret(settings, dataDirOf(process.env)) : settings;
  const service = (await SERVICES[name]()).createService(own);
  const migrationsDir = projectPath('services', name, 'migrations');
  const logger = createLogger(name);
  const tracer = await startTracer(name, logger);
  const running = runService({ service, databaseUrl, migrationsDir, transport, logger, tracer });
  return { stop: () => running.stop().finally(() => tracer?.stop()) };
}

async function serveGateway(settings: Settings, transport: Transport): Promise<{ stop: Stop }> {
  const { startGateway } = await import('@holdfast/gateway');
  const dataDir = dataDirOf(process.env);
  const { host, port } = addressOf(process.env);
  const hasProvider = (settings.auth.jwksUrl ?? settings.auth.publicKeyFile) !== undefined;
  const logger = createLogger('gateway');
  const tracer = await startTracer('gateway', logger);
  const gateway = await startGateway({
    settings,
    host,
    port: await claimablePort(host, port),
    operatorKey: operatorKeyOf(dataDir, process.env),
    localPublicKeyPem: hasProvider ? undefined : localPublicKeyOf(dataDir),
    transport,
    logger,
    tracer,
  });
  return { stop: () => gateway.stop().finally(() => tracer?.stop()) };
}
