import { enabledServices, type ServiceName, type Settings } from '@holdfast/contracts';
import {
  connectAmqp,
  createLogger,
  keepOutOfLogs,
  memoryTransport,
  runService,
  startTracer,
  type RunningService,
  type Transport,
} from '@holdfast/runtime';
import type { Service } from '@holdfast/runtime/rules';
import {
  localPublicKeyOf,
  operatorKeyOf,
  readEndpoints,
  withWebhookRootSecret,
} from '../configuration/data-folder.ts';
import { secretsOf } from '../configuration/secrets.ts';
import { settingsInForce } from '../configuration/settings-file.ts';
import { requireTemporaryFolder } from '../configuration/temporary-folder.ts';
import { addressOf, brokerNodes, dataDirOf, givenAmqpUrl } from '../configuration/variables.ts';
import { databaseOf } from '../databases/database-urls.ts';
import { projectPath } from '../installation.ts';
import { claimablePort } from './gateway-address.ts';
import { openHealthPort, type Health } from './health-port.ts';

export type Role = 'gateway' | ServiceName;
type Stop = () => Promise<void>;

interface Part {
  name: Role;
  standing: () => ReturnType<RunningService['standing']> | 'listening';
  stop: Stop;
}

const SERVICES = {
  commerce: () => import('@holdfast/commerce'),
  inventory: () => import('@holdfast/inventory'),
  'warehouse-sync': () => import('@holdfast/warehouse-sync'),
  'order-submission': () => import('@holdfast/order-submission'),
  webhooks: () => import('@holdfast/webhooks'),
  payments: () => import('@holdfast/payments'),
  marketplace: () => import('@holdfast/marketplace'),
  search: () => import('@holdfast/search'),
};

/** Runs one service in this process, as the environment describes it. */
export function serveAlone(role: Role, healthPort?: number): Promise<Stop> {
  const settings = settingsInForce(process.env);
  if (role !== 'gateway' && !enabledServices(settings).includes(role)) {
    const setting = `${role === 'search' ? 'marketplace' : role}.enabled`;
    throw new Error(`${role} is turned off. Set ${setting} to true to run it.`);
  }
  const url = givenAmqpUrl(process.env) ?? readEndpoints(dataDirOf(process.env))?.amqpUrl;
  if (!url) throw new Error(`${role} has no broker. Set AMQP_URL, or use "holdfast up".`);
  const transport = connectAmqp({ urls: brokerNodes(url), logger: createLogger(role) });
  return serveOver(transport, [role], settings, healthPort);
}

export function serveTogether(healthPort?: number): Promise<Stop> {
  const settings = settingsInForce(process.env);
  return serveOver(
    memoryTransport(),
    ['gateway', ...enabledServices(settings)],
    settings,
    healthPort,
  );
}

/** They stop in the order given, so the gateway goes first and its last requests are answered. */
async function serveOver(
  transport: Transport,
  roles: readonly Role[],
  settings: Settings,
  healthPort: number | undefined,
): Promise<Stop> {
  keepOutOfLogs(secretsOf(settings, process.env));
  const running = await Promise.all(
    roles.map((role) =>
      role === 'gateway' ? serveGateway(settings, transport) : serve(role, settings, transport),
    ),
  );
  const health = (): Health => healthOf(running, transport);
  const probes =
    healthPort === undefined
      ? undefined
      : await openHealthPort(addressOf(process.env).host, healthPort, health);
  return async () => {
    for (const part of running) await part.stop();
    await transport.close();
    await probes?.stop();
  };
}

function healthOf(parts: readonly Part[], { connected }: Transport): Health {
  const services = Object.fromEntries(parts.map((part) => [part.name, part.standing()]));
  const ready = connected && !Object.values(services).includes('connecting');
  return { ready, broker: connected ? 'connected' : 'away', services };
}

async function serve(name: ServiceName, settings: Settings, transport: Transport): Promise<Part> {
  const databaseUrl = databaseOf(name, process.env).url;
  if (name === 'warehouse-sync') requireTemporaryFolder();
  const own =
    name === 'webhooks' ? withWebhookRootSecret(settings, dataDirOf(process.env)) : settings;
  const service = await declared(name, own);
  const migrationsDir = projectPath('services', name, 'migrations');
  const logger = createLogger(name);
  const tracer = await startTracer(name, logger);
  const running = runService({ service, databaseUrl, migrationsDir, transport, logger, tracer });
  return {
    name,
    standing: () => running.standing(),
    stop: () => running.stop().finally(() => tracer?.stop()),
  };
}

async function declared(name: ServiceName, settings: Settings): Promise<Service> {
  if (name !== 'commerce' || !settings.hooks)
    return (await SERVICES[name]()).createService(settings);
  const { createService, loadHooks } = await SERVICES.commerce();
  return createService(settings, await loadHooks(settings.hooks, createLogger(name)));
}

async function serveGateway(settings: Settings, transport: Transport): Promise<Part> {
  const { startGateway } = await import('@holdfast/gateway');
  const dataDir = dataDirOf(process.env);
  const { host, port } = addressOf(process.env);
  const hasProvider = (settings.auth.jwksUrl ?? settings.auth.publicKeyFile) !== undefined;
  const logger = createLogger('gateway');
  const operatorKey = operatorKeyOf(dataDir, process.env);
  const localPublicKeyPem = hasProvider ? undefined : localPublicKeyOf(dataDir);
  if (!hasProvider && localPublicKeyPem === undefined) {
    logger.warn(
      `Only guests can buy, since no key for customers' tokens can be kept in ${dataDir}. ` +
        'Set auth.jwksUrl or auth.publicKeyFile',
    );
  }
  const tracer = await startTracer('gateway', logger);
  const gateway = await startGateway({
    settings,
    dataDir,
    host,
    port: await claimablePort(host, port),
    operatorKey,
    localPublicKeyPem,
    transport,
    logger,
    tracer,
  });
  return {
    name: 'gateway',
    standing: () => 'listening',
    stop: () => gateway.stop().finally(() => tracer?.stop()),
  };
}
