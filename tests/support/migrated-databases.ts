import type { ServiceName } from '@holdfast/contracts';
import pg from 'pg';
import { runHoldfast } from './command-line.ts';

const TEMPLATE_PREFIX = 'migrated';
const TEMPLATES_LOCK = 1;

/**
 * Gives a shop on the run's server the databases that `holdfast migrate` would, as copies of those
 * that it made for the first shop.
 */
export async function copyMigratedDatabases(
  variables: Record<string, string>,
  services: readonly ServiceName[],
) {
  const urlOf = (name: string) => new URL(`/${name}`, variables.DATABASE_URL).href;
  const prefix = new URL(variables.DATABASE_URL).pathname.slice(1);
  const suffixes = services.map((service) => service.replaceAll('-', '_'));
  const templates = suffixes.map((suffix) => `${TEMPLATE_PREFIX}_${suffix}`);
  const client = new pg.Client(urlOf('postgres')).on('error', () => undefined);
  await client.connect();
  try {
    // A database cannot be copied while another shop's migration is connected to it.
    await client.query('SELECT pg_advisory_lock($1)', [TEMPLATES_LOCK]);
    const finished = 'SELECT FROM pg_database WHERE datistemplate AND datname = ANY($1)';
    if ((await client.query(finished, [templates])).rowCount < templates.length) {
      await migrate({ ...variables, DATABASE_URL: urlOf(TEMPLATE_PREFIX) });
      for (const name of templates) await client.query(`ALTER DATABASE ${name} IS_TEMPLATE true`);
    }
    for (const [index, suffix] of suffixes.entries()) {
      await client.query(`CREATE DATABASE ${prefix}_${suffix} TEMPLATE ${templates[index]}`);
    }
  } finally {
    await client.end();
  }
}

export async function migrate(variables: Record<string, string>) {
  const { code, stderr } = await runHoldfast(['migrate'], variables);
  if (code !== 0) throw new Error(stderr);
}
