import pg from 'pg';
import { sleep } from '../latch.ts';
import type { Logger } from '../logger.ts';
import type { Statement } from './commit-statement.ts';

/** Advisory locks are scoped to a database, so each service has its own. */
const WRITER_LOCK = 0x686f6c64;
const LOCK_POLL_MS = 500;
/** Postgres ends the connection of a writer that has frozen, which frees the lock. */
const FROZEN_AFTER = '10s';
const MAX_PREPARED_STATEMENTS = 400;

/**
 * To Postgres, a connection that went silent amid a statement is not idle, so it never times out.
 * It would keep the writer's lock, or the rows that it has changed, for good.
 */
export const END_SILENT_CONNECTIONS = `
  SELECT pg_terminate_backend(pid)
  FROM pg_stat_activity
  WHERE datname = current_database() AND usename = current_user
    AND application_name = current_setting('application_name')
    AND state = 'active' AND wait_event_type = 'Client'
    AND state_change < now() - interval '${FROZEN_AFTER}'`;

/**
 * Each statement is planned once, and a plan that was made while a table was empty must not go on
 * scanning it once it has grown. The guard on the read model's tables lets a writer empty them.
 */
export const AS_WRITER = `
  SET plan_cache_mode = force_generic_plan; SET enable_seqscan = off; SET holdfast.writer = on`;

export function connectionSettings(databaseUrl: string): pg.ClientConfig {
  return {
    connectionString: databaseUrl,
    application_name: 'holdfast',
    connectionTimeoutMillis: 10_000,
    query_timeout: 30_000,
    keepAlive: true,
  };
}

/** The connection that holds the writer's lock. Only it commits, so no deposed writer can. */
export class WriterConnection {
  readonly lost: Promise<unknown>;
  /** Resolves `lost`. */
  giveUp: (cause: unknown) => void = () => undefined;
  private readonly client: pg.Client;
  private readonly statementNames = new Map<string, string>();
  private turn: Promise<unknown> = Promise.resolve();

  constructor(databaseUrl: string) {
    this.client = new pg.Client(connectionSettings(databaseUrl));
    this.lost = new Promise((resolve) => (this.giveUp = resolve));
    this.client.on('error', this.giveUp);
    this.client.on('notification', () => this.giveUp(new Error('A table was emptied.')));
  }

  /** Waits, as a standby, for as long as another instance has the lock. */
  async lock(logger: Logger, signal: AbortSignal, onStandby?: () => void): Promise<void> {
    await this.client.connect();
    await this.client.query(
      `SET idle_session_timeout = '${FROZEN_AFTER}'; ${AS_WRITER}; LISTEN table_emptied`,
    );
    for (let tries = 0; ; tries++) {
      await this.query({ text: END_SILENT_CONNECTIONS, values: [] });
      const text = 'SELECT pg_try_advisory_lock($1) AS won';
      const [row] = await this.query<{ won: boolean }>({ text, values: [WRITER_LOCK] });
      if (row?.won) return;
      if (tries === 0) logger.info('Another instance is the writer; standing by');
      onStandby?.();
      await sleep(LOCK_POLL_MS, signal);
      signal.throwIfAborted();
    }
  }

  /** Runs statements one after the other, each prepared once. */
  query<Row extends pg.QueryResultRow>({ text, values }: Statement): Promise<Row[]> {
    const names = this.statementNames;
    if (!names.has(text) && names.size < MAX_PREPARED_STATEMENTS) names.set(text, `s${names.size}`);
    const result = this.turn.then(() =>
      this.client.query<Row>({ name: names.get(text), text, values }),
    );
    this.turn = result.catch(() => undefined);
    return result.then(({ rows }) => rows);
  }

  close(): Promise<void> {
    return this.client.end();
  }
}
