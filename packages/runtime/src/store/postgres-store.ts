import {
  PUBLIC_EVENT_TYPES,
  START_OF_LOG,
  type EventEnvelope,
  type Frame,
  type Mark,
} from '@holdfast/contracts';
import pg from 'pg';
import type { EventQuery, ListQuery, SqlQuery } from '../declaration/reader.ts';
import type { Service } from '../declaration/service.ts';
import type { Table } from '../declaration/table.ts';
import { atMost } from '../latch.ts';
import { reasonOf, type Logger } from '../logger.ts';
import { commitStatement, sqlName } from './commit-statement.ts';
import { countStatement, listStatement } from './list-statement.ts';
import { readLogPage } from './log-page.ts';
import { isMissingTable } from './outage.ts';
import { PostgresParkedMessages } from './parked-messages.ts';
import { selectRows } from './select-rows.ts';
import { openSpareTables } from './spare-tables.ts';
import { ContentRefused } from './store.ts';
import type { Commit, ParkedMessages, SpareTables, Store } from './store.ts';
import {
  connectionSettings,
  END_SILENT_CONNECTIONS,
  WriterConnection,
} from './writer-connection.ts';

const OUTBOX_PAGE_COMMITS = 20;
const CLOSE_TIMEOUT_MS = 2000;
/** SQLSTATE classes: data exceptions, broken constraints, and values past a limit of Postgres. */
const CONTENT_ERROR = /^(22|23|54)/;
/** A position that is taken means that the writer's head is stale, whatever the command. */
const POSITION_KEYS = new Set(['events_pkey', 'outbox_pkey']);

const ENVELOPE = `
  events.id, type, version, timestamp_ms::float8 AS timestamp, $1::text AS source,
  position::float8 AS position, correlation_id AS "correlationId", payload`;

export interface PostgresPlace {
  service: Pick<Service, 'name' | 'tables'>;
  databaseUrl: string;
  /** The service's own migrations, with which a rebuild makes its tables. */
  migrationsDir: string;
}

export async function openPostgresStore(
  place: PostgresPlace,
  logger: Logger,
  signal: AbortSignal,
  onStandby?: () => void,
): Promise<Store> {
  const { service, databaseUrl } = place;
  const connection = new WriterConnection(databaseUrl);
  try {
    await connection.lock(logger, signal, onStandby);
    const opening = await readOpening(connection, service.tables);
    const pool = new pg.Pool({ ...connectionSettings(databaseUrl), max: 4 });
    pool.on('error', (error) => logger.debug({ reason: reasonOf(error) }, 'A connection ended'));
    return new PostgresStore(place, connection, pool, opening);
  } catch (error) {
    await atMost(CLOSE_TIMEOUT_MS, connection.close());
    throw isMissingTable(error)
      ? new Error('The database has no tables. Run holdfast migrate.')
      : error;
  }
}

async function readOpening(
  connection: WriterConnection,
  tables: readonly Table[],
): Promise<Store['opening']> {
  const [head = START_OF_LOG] = await connection.query<Mark>({
    text: `
      SELECT position::float8, id AS "eventId" FROM events ORDER BY events.position DESC LIMIT 1`,
    values: [],
  });
  const marks = await connection.query<Mark & { source: string }>({
    text: 'SELECT source, position::float8, event_id AS "eventId" FROM follow_positions',
    values: [],
  });
  const lost = await connection.query<{ name: string }>({
    text: `
      SELECT name FROM emptied_tables
      UNION SELECT name FROM unnest($1::text[]) AS name WHERE to_regclass(name) IS NULL`,
    values: [tables.map((table) => sqlName(table))],
  });
  return {
    head,
    marks: Object.fromEntries(marks.map(({ source, ...mark }) => [source, mark])),
    lostTables: lost.map(({ name }) => name),
  };
}

/** Long reads go through the pool, so that they never hold up a commit. */
class PostgresStore implements Store {
  readonly lost: Promise<unknown>;
  readonly parked: ParkedMessages;
  private readonly source: string;

  constructor(
    private readonly place: PostgresPlace,
    private readonly connection: WriterConnection,
    private readonly pool: pg.Pool,
    readonly opening: Store['opening'],
  ) {
    this.lost = connection.lost;
    this.parked = new PostgresParkedMessages(pool);
    this.source = place.service.name;
    pool.on('release', (error) => isMissingTable(error) && connection.giveUp(error));
  }

  async commit(commit: Commit): Promise<boolean> {
    const [row] = await this.connection
      .query<{ holds: boolean }>(commitStatement(commit))
      .catch(blameContent);
    return row?.holds === true;
  }

  async load(table: Table, ids: readonly string[]): Promise<Map<string, string>> {
    const text = `SELECT id, state::text AS json FROM ${sqlName(table)} WHERE id = ANY ($1)`;
    const rows = await this.connection
      .query<{ id: string; json: string }>({ text, values: [ids] })
      .catch((error: unknown) => {
        if (isMissingTable(error)) this.connection.giveUp(error);
        return blameContent(error);
      });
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

  select(query: SqlQuery): Promise<unknown[]> {
    return selectRows(this.pool, query);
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

  readEvents(afterPosition: number, limit: number): Promise<Frame['events']> {
    return readLogPage(this.pool, this.place.service.name, afterPosition, limit);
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
    try {
      await this.pool.query('DELETE FROM outbox WHERE last_position <= $1', [throughPosition]);
    } catch (error) {
      await this.pool.query(END_SILENT_CONNECTIONS);
      throw error;
    }
  }

  async eventsAbout(query: EventQuery): Promise<EventEnvelope[]> {
    const { subject, descending = false, limit, untilMs = Number.MAX_SAFE_INTEGER } = query;
    const { after = descending ? Number.MAX_SAFE_INTEGER : 0 } = query;
    const { rows } = await this.pool.query<EventEnvelope>(
      `SELECT ${ENVELOPE} FROM events
       WHERE subject = $2 AND position ${descending ? '<' : '>'} $3 AND timestamp_ms <= $4
       ORDER BY events.position ${descending ? 'DESC' : 'ASC'} LIMIT $5`,
      [this.source, subject, after, untilMs, limit],
    );
    return rows;
  }

  /** Times rise with positions, so halving finds the place with no index on them. */
  async positionBefore(timeMs: number, head: number): Promise<number> {
    const text = 'SELECT timestamp_ms < $2 AS "isBefore" FROM events WHERE position = $1';
    let [low, high] = [0, head];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      const { rows } = await this.pool.query<{ isBefore: boolean }>(text, [middle, timeMs]);
      [low, high] = rows[0]?.isBefore ? [middle, high] : [low, middle - 1];
    }
    return low;
  }

  async backlog(): ReturnType<Store['backlog']> {
    const { rows } = await this.pool.query<{ outboxDepth: number; parkedCount: number }>(
      `SELECT (SELECT count(*) FROM outbox)::int AS "outboxDepth",
         (SELECT count(*) FROM parked_messages)::int AS "parkedCount"`,
    );
    return rows[0] ?? { outboxDepth: 0, parkedCount: 0 };
  }

  openSpareTables(): Promise<SpareTables> {
    return openSpareTables(this.place.databaseUrl, this.place.migrationsDir, this.connection);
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
