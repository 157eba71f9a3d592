import type { ServiceName } from '@holdfast/contracts';
import { readEndpoints } from '../configuration/data-folder.ts';
import { databaseVariable, dataDirOf, givenDatabaseUrl } from '../configuration/variables.ts';

/** Postgres cuts names at 63 bytes, and the longest service adds 17. */
const MAX_PREFIX_BYTES = 46;

export interface ServiceDatabase {
  url: string;
  /** Where to connect in order to create it. Undefined for one that the operator named. */
  serverUrl?: string;
}

/** The service's own variable; else one on DATABASE_URL; else that of the data folder's stack. */
export function databaseOf(service: ServiceName, variables: NodeJS.ProcessEnv): ServiceDatabase {
  const own = givenDatabaseUrl(variables, service);
  if (own !== undefined) return { url: own };
  const serverUrl = givenDatabaseUrl(variables) ?? readEndpoints(dataDirOf(variables))?.databaseUrl;
  if (!serverUrl) {
    const names = `DATABASE_URL or ${databaseVariable(service)}`;
    throw new Error(`${service} has no database. Set ${names}, or use "holdfast up".`);
  }
  const name = `${prefixOf(serverUrl)}_${service.replaceAll('-', '_')}`;
  return { url: withDatabase(serverUrl, name), serverUrl };
}

export function databaseName(url: string): string {
  return decodeURI(new URL(url).pathname.slice(1));
}

export function withDatabase(serverUrl: string, name: string): string {
  const url = new URL(serverUrl);
  url.pathname = `/${encodeURI(name)}`;
  return url.href;
}

function prefixOf(serverUrl: string): string {
  const name = databaseName(serverUrl);
  if (Buffer.byteLength(name) > MAX_PREFIX_BYTES) {
    throw new Error(
      `DATABASE_URL names "${name}", which is the prefix of each service's database. ` +
        `Expected at most ${MAX_PREFIX_BYTES} bytes.`,
    );
  }
  return name === '' || name === 'postgres' ? 'holdfast' : name;
}
