import { createPublicKey, generateKeyPairSync } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import type { Settings } from '@holdfast/contracts';
import { keptSecret, readIfPresent, writePrivateFile } from '@holdfast/infra/files';
import { z } from 'zod';
import { messageOf } from '../lifetime.ts';
import { givenOperatorKey } from './variables.ts';

const endpoints = z.object({
  url: z.string(),
  amqpUrl: z.string().nullable(),
  databaseUrl: z.string().nullable(),
  operatorKey: z.string(),
});
export type Endpoints = z.infer<typeof endpoints>;

export function endpointsPath(dataDir: string): string {
  return join(dataDir, 'endpoints.json');
}

/** Children restart from this copy, so that editing the configuration cannot split a stack. */
export function runningSettingsPath(dataDir: string): string {
  return join(dataDir, 'run', 'settings.json');
}

export function writeEndpoints(dataDir: string, written: Endpoints): void {
  writePrivateFile(endpointsPath(dataDir), `${JSON.stringify(written, null, 2)}\n`);
}

/** Those of the last stack that started in this folder. */
export function readEndpoints(dataDir: string): Endpoints | undefined {
  const path = endpointsPath(dataDir);
  const text = readIfPresent(path);
  try {
    return text === undefined ? undefined : endpoints.parse(JSON.parse(text));
  } catch (cause) {
    throw new Error(`${path} is damaged. "holdfast up" writes it anew.`, { cause });
  }
}

export function operatorKeyOf(dataDir: string, variables: NodeJS.ProcessEnv): string {
  return givenOperatorKey(variables) ?? keptKey(dataDir, 'operator-key', 'HOLDFAST_OPERATOR_KEY');
}

/** The settings with a root secret for webhooks: their own, or one that is made the first time. */
export function withWebhookRootSecret(settings: Settings, dataDir: string): Settings {
  const rootSecret =
    settings.webhooks.rootSecret ?? keptKey(dataDir, 'webhook-root-secret', 'webhooks.rootSecret');
  return { ...settings, webhooks: { ...settings.webhooks, rootSecret } };
}

/** The private key for local tokens, as PKCS #8. It is made the first time. */
export function signingKeyOf(dataDir: string): string {
  return keptSecret(signingKeyPath(dataDir), () => {
    const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
    return privateKey.export({ type: 'pkcs8', format: 'pem' }).toString();
  });
}

export function hasSigningKey(dataDir: string): boolean {
  return fs.existsSync(signingKeyPath(dataDir));
}

/** Undefined if there is no key, and none can be kept. */
export function localPublicKeyOf(dataDir: string): string | undefined {
  try {
    const key = createPublicKey(signingKeyOf(dataDir));
    return key.export({ type: 'spki', format: 'pem' }).toString();
  } catch (error) {
    if (hasSigningKey(dataDir)) throw error;
    return undefined;
  }
}

/** The key that stands in for one which the operator has not set. */
function keptKey(dataDir: string, file: string, setting: string): string {
  const path = join(dataDir, 'keys', file);
  try {
    return keptSecret(path);
  } catch (cause) {
    if (fs.existsSync(path)) throw cause;
    throw new Error(
      `${setting} is not set, and no key can be kept in ${dataDir} (${messageOf(cause)}). ` +
        'Set it, the same for every copy. Make one with: openssl rand -hex 24',
      { cause },
    );
  }
}

function signingKeyPath(dataDir: string): string {
  return join(dataDir, 'keys', 'signing-key.pem');
}
