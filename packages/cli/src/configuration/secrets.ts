import { unescape } from 'node:querystring';
import type { Settings, WarehouseSettings } from '@holdfast/contracts';
import { brokerNodes } from './variables.ts';

/** Every secret that the settings and the environment hold, for the log to leave out. */
export function secretsOf(settings: Settings, variables: NodeJS.ProcessEnv): string[] {
  const urls = Object.entries(variables)
    .filter(([name]) => /DATABASE_URL$|^AMQP_URL$/.test(name))
    .flatMap(([name, url = '']) => (name === 'AMQP_URL' ? brokerNodes(url) : url));
  return [
    variables.HOLDFAST_OPERATOR_KEY,
    variables.PGPASSWORD,
    settings.webhooks.rootSecret,
    settings.payments.stripe?.secretKey,
    settings.payments.stripe?.webhookSecret,
    settings.storage.s3?.accessKeyId,
    settings.storage.s3?.secretAccessKey,
    ...urls.flatMap(passwordsIn),
    ...settings.warehouses.flatMap((each) => [each.webhookSecret, ...credentialsOf(each)]),
  ].filter((secret) => secret !== undefined);
}

function passwordsIn(url: string): string[] {
  if (!URL.canParse(url)) return [];
  const { password, searchParams } = new URL(url);
  return [password, unescape(password), ...searchParams.getAll('password')];
}

function credentialsOf(warehouse: WarehouseSettings): string[] {
  switch (warehouse.adapter) {
    case 'http':
      return Object.values(warehouse.headers).map((value) => value.replace(/^(Basic|Bearer) /, ''));
    case 'shipbob':
      return [warehouse.accessToken];
    case 'amazon':
      return [warehouse.clientSecret, warehouse.refreshToken];
    case 'file':
      return [];
  }
}
