import { createPublicKey } from 'node:crypto';
import fs from 'node:fs';
import { dirname, resolve } from 'node:path';
import { settingsSchema, type Settings, type WrittenSettings } from '@holdfast/contracts';
import { messageOf } from '../lifetime.ts';
import { runningSettingsPath } from './data-folder.ts';
import { parseSettings } from './parse-settings.ts';
import { dataDirOf, variable } from './variables.ts';

const DEFAULT_FILE = 'holdfast.yaml';
const MAX_BYTES = 1024 * 1024;

/** What the operator wrote, or undefined if there is no configuration. */
export function configuredSettings(variables: NodeJS.ProcessEnv): WrittenSettings | undefined {
  const path = variable(variables, 'HOLDFAST_CONFIG');
  if (path === undefined && !fs.existsSync(DEFAULT_FILE)) return undefined;
  return readSettings(path ?? DEFAULT_FILE, variables);
}

/** HOLDFAST_CONFIG if it is set; else those of the stack that is running; else the default file. */
export function settingsInForce(variables: NodeJS.ProcessEnv): Settings {
  const running = runningSettingsPath(dataDirOf(variables));
  const joinsStack = variable(variables, 'HOLDFAST_CONFIG') === undefined && fs.existsSync(running);
  const written = joinsStack ? readSettings(running, variables) : configuredSettings(variables);
  return settingsSchema.parse(written ?? {});
}

function readSettings(path: string, variables: NodeJS.ProcessEnv): WrittenSettings {
  const settings = parseSettings(readText(path), path, variables);
  return withStorageFolder(withHooksModule(withPublicKeyFile(settings, path), path), path);
}

function withStorageFolder(settings: WrittenSettings, path: string): WrittenSettings {
  if (settings.storage?.folder === undefined) return settings;
  const folder = resolve(dirname(path), settings.storage.folder);
  return { ...settings, storage: { ...settings.storage, folder } };
}

function withHooksModule(settings: WrittenSettings, path: string): WrittenSettings {
  if (settings.hooks === undefined) return settings;
  const module = resolve(dirname(path), settings.hooks.module);
  if (!fs.existsSync(module)) {
    const advice = 'The path is relative to the settings file.';
    throw new Error(`${path}: hooks.module: Expected a JavaScript module at ${module}. ${advice}`);
  }
  return { ...settings, hooks: { ...settings.hooks, module } };
}

function withPublicKeyFile(settings: WrittenSettings, path: string): WrittenSettings {
  if (settings.auth?.publicKeyFile === undefined) return settings;
  const publicKeyFile = resolve(dirname(path), settings.auth.publicKeyFile);
  try {
    createPublicKey(fs.readFileSync(publicKeyFile));
  } catch (cause) {
    const expected = `Expected a public key in PEM form at ${publicKeyFile}`;
    throw new Error(`${path}: auth.publicKeyFile: ${expected} (${messageOf(cause)}).`, { cause });
  }
  return { ...settings, auth: { ...settings.auth, publicKeyFile } };
}

function readText(path: string): string {
  try {
    if (fs.statSync(path).size > MAX_BYTES) throw new Error('it is larger than 1 MiB');
    return fs.readFileSync(path, 'utf8');
  } catch (cause) {
    const advice = 'HOLDFAST_CONFIG names a YAML or JSON file.';
    throw new Error(`Cannot read the settings in ${path} (${messageOf(cause)}). ${advice}`, {
      cause,
    });
  }
}
