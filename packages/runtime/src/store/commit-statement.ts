import type { Table } from '../declaration/table.ts';
import type { Commit, RowChange } from './store.ts';

export const READ_MODEL_SCHEMA = 'read_model';

export interface Statement {
  text: string;
  values: unknown[];
}

type Bind = (value: unknown) => string;

export function sqlName(table: Table, readModel = READ_MODEL_SCHEMA): string {
  return `${table.types.length > 0 ? readModel : 'public'}.${table.name}`;
}

/** A whole commit as one statement, and so one transaction and one round trip. */
export function commitStatement({
  eventsJson,
  subjects,
  outbox,
  tables,
  marks,
}: Commit): Statement {
  return statementOf((bind) => [
    ...(eventsJson === null ? [] : [appendEvents(bind(eventsJson), bind(subjects))]),
    ...(outbox ? [addToOutbox(bind(outbox.first), bind(outbox.last))] : []),
    ...(marks ? [saveMarks(bind(JSON.stringify(marks)))] : []),
    ...changeRows(tables, READ_MODEL_SCHEMA, bind),
  ]);
}

export function rowsStatement(tables: Commit['tables'], schema: string): Statement {
  return statementOf((bind) => changeRows(tables, schema, bind));
}

function statementOf(stepsWith: (bind: Bind) => string[]): Statement {
  const values: unknown[] = [];
  const steps = stepsWith((value) => `$${values.push(value)}`);
  const named = steps.map((step, index) => `step_${index} AS (${step})`).join(', ');
  return { text: steps.length > 0 ? `WITH ${named} SELECT` : 'SELECT', values };
}

function changeRows(tables: Commit['tables'], schema: string, bind: Bind): string[] {
  return tables.flatMap(({ table, rows }) => {
    const name = sqlName(table, schema);
    const kept = rows.filter(({ state }) => state !== undefined);
    const deletedIds = rows.filter(({ state }) => state === undefined).map(({ id }) => id);
    return [
      ...(kept.length > 0 ? [upsertRows(table, name, bind(rowsJson(table, kept)))] : []),
      ...(deletedIds.length > 0
        ? [`DELETE FROM ${name} WHERE id = ANY (${bind(deletedIds)})`]
        : []),
    ];
  });
}

function appendEvents(events: string, subjects: string): string {
  return `
    INSERT INTO events
      (position, id, type, version, timestamp_ms, correlation_id, payload, personal_id, subject)
    SELECT position, id, type, version, timestamp, "correlationId", payload, personal ->> 'id', subject
    FROM ROWS FROM (
      json_to_recordset(${events}) AS (
        position bigint, id uuid, type text, version integer, timestamp bigint,
        "correlationId" text, payload json, personal json
      ),
      unnest(${subjects}::text[])
    ) AS event (position, id, type, version, timestamp, "correlationId", payload, personal, subject)`;
}

function addToOutbox(first: string, last: string): string {
  return `INSERT INTO outbox (first_position, last_position) VALUES (${first}, ${last})`;
}

function saveMarks(marks: string): string {
  return `
    INSERT INTO follow_positions (source, position, event_id)
    SELECT key, (value ->> 'position')::bigint, (value ->> 'eventId')::uuid
    FROM json_each(${marks})
    ON CONFLICT (source) DO UPDATE SET position = excluded.position, event_id = excluded.event_id`;
}

function upsertRows(table: Table, name: string, rows: string): string {
  const columns = ['state', ...table.columnNames];
  return `
    INSERT INTO ${name} (id, ${columns.join(', ')})
    SELECT id, ${columns.join(', ')} FROM json_populate_recordset(NULL::${name}, ${rows})
    ON CONFLICT (id) DO UPDATE
    SET ${columns.map((column) => `${column} = excluded.${column}`).join(', ')}`;
}

function rowsJson(table: Table, rows: RowChange[]): string {
  const objects = rows.map(({ id, state, json }) => {
    const unclosed = JSON.stringify({ id, ...table.columnsOf(state) }).slice(0, -1);
    return `${unclosed},"state":${json}}`;
  });
  return `[${objects.join(',')}]`;
}
