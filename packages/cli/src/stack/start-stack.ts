import fs from 'node:fs';
import { resolve } from 'node:path';
import { enabledServices, SERVICE_NAMES } from '@holdfast/contracts';
import { lockDataFolder, Supervisor, writePrivateFile } from '@holdfast/infra';
import { createLogger, protocolAskedFor } from '@holdfast/runtime';
import {
  endpointsPath,
  operatorKeyOf,
  runningSettingsPath,
  writeEndpoints,
  type Endpoints,
} from '../configuration/data-folder.ts';
import { checkSettings, writeSettings } from '../configuration/parse-settings.ts';
import { databaseVariable, givenAmqpUrl, givenDatabaseUrl } from '../configuration/variables.ts';
import { askGateway } from '../gateway-client.ts';
import { commandLineScript } from '../installation.ts';
import { checkPayments } from './check-payments.ts';
import { awaitFirstPull } from './first-pull.ts';
import { claimablePort, gatewayUrl } from './gateway-address.ts';
import { provideSampleWarehouse } from './sample-warehouse.ts';
import { provideBroker, provideDatabases } from './servers.ts';
import { providePayments } from './simulated-payments.ts';
import type { Stack, StackOptions } from './stack.ts';

export type { Stack, StackOptions };

/** Resolves when the shop can sell. If it rejects, it has left nothing running. */
export async function startStack(written: StackOptions): Promise<Stack> {
  checkEarly(written);
  checkPayments(written);
  const dataDir = resolve(written.dataDir);
  const unlock = await lockDataFolder(dataDir);
  const supervisor = await Supervisor.open(dataDir, written.output).catch((error: unknown) => {
    unlock();
    throw error;
  });
  const ending = new AbortController();
  let stopped: Promise<void> | undefined;
  const stop = (): Promise<void> => {
    ending.abort();
    return (stopped ??= supervisor.stop().then(() => {
      fs.rmSync(runningSettingsPath(dataDir), { force: true });
      unlock();
    }));
  };
  const abandon = (): void => {
    ending.abort();
    void supervisor.stop();
  };

  written.signal?.addEventListener('abort', abandon);
  try {
    written.signal?.throwIfAborted();
    const options = { ...written, dataDir, signal: ending.signal };
    return { ...(await startEverything(supervisor, options, abandon)), stop };
  } catch (error) {
    await stop();
    throw error;
  } finally {
    written.signal?.removeEventListener('abort', abandon);
  }
}

/** What a child would refuse is refused here, before anything has been started. */
function checkEarly({ settings = {}, variables = {} }: StackOptions): void {
  checkSettings(settings, 'The configuration');
  createLogger('up');
  protocolAskedFor(process.env);
  givenAmqpUrl(variables);
  for (const service of [undefined, ...SERVICE_NAMES]) givenDatabaseUrl(variables, service);
}

async function startEverything(
  supervisor: Supervisor,
  options: StackOptions & { signal: AbortSignal },
  abandon: () => void,
): Promise<Endpoints> {
  const { dataDir, output, settings = {}, variables = {}, host = '127.0.0.1' } = options;
  fs.rmSync(endpointsPath(dataDir), { force: true });
  const port = await claimablePort(host, options.port ?? 0);
  const operatorKey = operatorKeyOf(dataDir, variables);

  const provisions = [
    provideBroker(supervisor, options),
    provideDatabases(supervisor, options),
    Promise.resolve(settings.warehouses ?? provideSampleWarehouse(supervisor, dataDir)),
    providePayments(supervisor, options, gatewayUrl(host, port)),
  ] as const;
  const [amqpUrl, databaseUrl, warehouses, payments] = await Promise.all(provisions).catch(
    async (error: unknown) => {
      abandon();
      await Promise.allSettled(provisions);
      throw error;
    },
  );
  writePrivateFile(
    runningSettingsPath(dataDir),
    writeSettings({ ...settings, warehouses, payments }),
  );

  const ownDatabases = SERVICE_NAMES.map(databaseVariable).map((name) => [name, variables[name]]);
  const env = {
    ...process.env,
    ...(Object.fromEntries(ownDatabases) as NodeJS.ProcessEnv),
    HOLDFAST_CONFIG: runningSettingsPath(dataDir),
    HOLDFAST_DATA_DIR: dataDir,
    HOLDFAST_HOST: host,
    HOLDFAST_PORT: String(port),
    HOLDFAST_OPERATOR_KEY: operatorKey,
    DATABASE_URL: databaseUrl ?? undefined,
    AMQP_URL: amqpUrl ?? undefined,
  };
  for (const role of amqpUrl === null ? ['all'] : [...enabledServices(settings), 'gateway']) {
    supervisor.start({
      name: role === 'all' ? 'the services' : role,
      command: process.execPath,
      args: ['--enable-source-maps', commandLineScript(), 'serve', role],
      env,
      stopOrder: role === 'gateway' ? 0 : 1,
      onLine: output,
    });
  }

  const endpoints = { url: gatewayUrl(host, port), amqpUrl, databaseUrl, operatorKey };
  await supervisor.waitFor('The shop', async () => {
    await askGateway(endpoints, '/ready');
    for (const warning of await awaitFirstPull(endpoints, options.signal)) output(warning);
  });
  writeEndpoints(dataDir, endpoints);
  return endpoints;
}
