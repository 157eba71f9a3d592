import {
  PUBLIC_EVENT_TYPES,
  START_OF_LOG,
  storable,
  type EventEnvelope,
  type Frame,
  type Mark,
  type ServiceName,
} from '@holdfast/contracts';
import pg from 'pg';
import type { ListQuery } from '../declaration/reader.ts';
import type { Table } from '../declaration/table.ts';
import { atMost } from '../latch.ts';
import { reasonOf, type Logger } from '../logger.ts';
import { commitStatement, sqlName } from './commit-statement.ts';
import { countStatement, listStatement } from './list-statement.ts';
import { ContentRefused, type Commit, type Store } from './store.ts';
import { connectionSettings, WriterConnection } from './writer-connection.ts';

const MAX_PAGE_BYTES = 2 * 1024 * 1024;
const OUTBOX_PAGE_COMMITS = 20;
const MAX_PARKED_MESSAGES = 10_000;
const MAX_PARKED_CHARACTERS = 64 * 1024;
const CLOSE_TIMEOUT_MS = 2000;
/** SQLSTATE classes: data exceptions, broken constraints, and values past a limit of Postgres. */
const CONTENT_ERROR = /^(22|23|54)/;
/** A position that is taken means that the writer's head is stale, whatever the command. */
const POSITION_KEYS = new Set(['events_pkey', 'outbox_pkey']);

const ENVELOPE = `
  events.id, type, version, timestamp_ms::float8 AS timestamp, $1::text AS source,
  position::float8 AS position, correlation_id AS "correlationId", payload`;

export async function openPostgresStore(
  source: ServiceName,
  databaseUrl: string,
  logger: Logger,
  signal: AbortSignal,
): Promise<Store> {
  const connection = new WriterConnection(databaseUrl);
  try {
    await connection.lock(logger, signal);
    const opening = await readOpening(connection);
    const pool = new pg.Pool({ ...connectionSettings(databaseUrl), max: 4 });
    pool.on('error', (error) => logger.debug({ reason: reasonOf(error) }, 'A connection ended'));
    return new PostgresStore(source, connection, pool, opening);
  } catch (error) {
    await atMost(CLOSE_TIMEOUT_MS, connection.close());
    const isUnmigrated = error instanceof pg.DatabaseError && error.code === '42P01';
    throw isUnmigrated ? new Error('The database has no tables. Run holdfast migrate.') : error;
  }
}

async function readOpening(connection: WriterConnection): Promise<Store['opening']> {
  const [head = START_OF_LOG] = await connection.query<Mark>({
    text: `
      SELECT position::float8, id AS "eventId" FROM events ORDER BY events.position DESC LIMIT 1`,
    values: [],
  });
  const marks = await connection.query<Mark & { source: string }>({
    text: 'SELECT source, position::float8, event_id AS "eventId" FROM follow_positions',
    values: [],
  });
  return { head, marks: Object.fromEntries(marks.map(({ source, ...mark }) => [source, mark])) };
}

/** Long reads go through the pool, so that they never hold up a commit. */
class PostgresStore implements Store {
  readonly lost: Promise<unknown>;

  constructor(
    private readonly source: ServiceName,
    private readonly connection: WriterConnection,
    private readonly pool: pg.Pool,
    readonly opening: Store['opening'],
  ) {
    this.lost = connection.lost;
  }

  async commit(commit: Commit): Promise<void> {
    await this.connection.query(commitStatement(commit)).catch(blameContent);
  }

  async load(table: Table, ids: readonly string[]): Promise<Map<string, string>> {
    const text = `SELECT id, state::text AS json FROM ${sqlName(table)} WHERE id = ANY ($1)`;
    const rows = await this.connection
      .query<{ id: string; json: string }>({ text, values: [ids] })
      .catch(blameContent);
    return new Map(rows.map(({ id, json }) => [id, json]));
  }

  async list(table: Table, query: ListQuery): Promise<unknown[]> {
    const { rows } = await this.pool.query<{ state: unknown }>(listStatement(table, query));
    return rows.map(({ state }) => state);
  }

  async count(table: Table, where: ListQuery['where']): Promise<number> {
    const { rows } = await this.pool.query<{ count: number }>(countStatement(table, where));
    return rows[0]?.count ?? 0;
  }

  async due(
    table: Table,
    nowMs: number,
    limit: number,
  ): Promise<{ ids: string[]; earliestMs: number | null }> {
    const text = `
      SELECT
        ARRAY(
          SELECT id FROM ${sqlName(table)} WHERE due_at_ms <= $1 ORDER BY due_at_ms LIMIT $2
        ) AS ids,
        (SELECT min(due_at_ms)::float8 FROM ${sqlName(table)}) AS "earliestMs"`;
    const [row] = await this.connection.query<{ ids: string[]; earliestMs: number | null }>({
      text,
      values: [nowMs, limit],
    });
    return row ?? { ids: [], earliestMs: null };
  }

  async readEvents(afterPosition: number, limit: number): Promise<Frame['events']> {
    const { rows } = await this.pool.query<Frame['events'][number]>(
      `SELECT ${ENVELOPE}, personal
       FROM (
         SELECT events.*, state AS personal,
           sum(octet_length(payload::text) + coalesce(octet_length(state::text), 0)) OVER (
             ORDER BY position ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
           ) AS bytes_before
         FROM events LEFT JOIN personal_data ON personal_data.id = personal_id
         WHERE position > $2 AND position <= $2 + $3
       ) AS events
       WHERE coalesce(bytes_before, 0) < $4
       ORDER BY events.position`,
      [this.source, afterPosition, limit, MAX_PAGE_BYTES],
    );
    return rows.map(({ personal, ...event }) => (personal ? { ...event, personal } : event));
  }

  async eventIdAt(position: number): Promise<string | null> {
    const text = 'SELECT id FROM events WHERE position = $1';
    const { rows } = await this.pool.query<{ id: string }>(text, [position]);
    return rows[0]?.id ?? null;
  }

  async readOutbox(afterPosition: number): Promise<EventEnvelope[]> {
    const { rows } = await this.pool.query<EventEnvelope>(
      `SELECT ${ENVELOPE}
       FROM (
         SELECT * FROM outbox WHERE last_position > $2 ORDER BY last_position LIMIT $3
       ) AS outbox
       JOIN events ON position BETWEEN first_position AND last_position
       WHERE position > $2 AND type = ANY ($4)
       ORDER BY events.position`,
      [this.source, afterPosition, OUTBOX_PAGE_COMMITS, [...PUBLIC_EVENT_TYPES]],
    );
    return rows;
  }

  async clearOutbox(throughPosition: number): Promise<void> {
    await this.pool.query('DELETE FROM outbox WHERE last_position <= $1', [throughPosition]);
  }

  async park(address: string, body: string, reason: string): Promise<void> {
    await this.pool.query(
      `WITH parked AS (
         INSERT INTO parked_messages (address, body, reason) VALUES ($1, $2, $3) RETURNING id
       )
       DELETE FROM parked_messages WHERE id <= (SELECT id FROM parked) - $4`,
      [address, storable(body, MAX_PARKED_CHARACTERS), storable(reason, 2000), MAX_PARKED_MESSAGES],
    );
  }

  close(): Promise<void> {
    return atMost(CLOSE_TIMEOUT_MS, Promise.all([this.connection.close(), this.pool.end()]));
  }
}

function blameContent(error: unknown): never {
  const isContent =
    error instanceof pg.DatabaseError &&
    CONTENT_ERROR.test(error.code ?? '') &&
    !POSITION_KEYS.has(error.constraint ?? '');
  throw isContent ? new ContentRefused(error) : error;
}
