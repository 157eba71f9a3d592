import type { Table } from '../declaration/table.ts';
import type { Commit, RowChange } from './store.ts';

export const READ_MODEL_SCHEMA = 'read_model';

export interface Statement {
  text: string;
  values: unknown[];
}

export function sqlName(table: Table): string {
  return `${table.types.length > 0 ? READ_MODEL_SCHEMA : 'public'}.${table.name}`;
}

/** A whole commit as one statement, and so one transaction and one round trip. */
export function commitStatement({ eventsJson, outbox, tables, marks }: Commit): Statement {
  const values: unknown[] = [];
  const bind = (value: unknown): string => `$${values.push(value)}`;
  const steps: string[] = [];
  if (eventsJson !== null) steps.push(appendEvents(bind(eventsJson)));
  if (outbox) steps.push(addToOutbox(bind(outbox.first), bind(outbox.last)));
  if (marks) steps.push(saveMarks(bind(JSON.stringify(marks))));
  for (const { table, rows } of tables) {
    const kept = rows.filter(({ state }) => state !== undefined);
    const deletedIds = rows.filter(({ state }) => state === undefined).map(({ id }) => id);
    if (kept.length > 0) steps.push(upsertRows(table, bind(rowsJson(table, kept))));
    if (deletedIds.length > 0) steps.push(deleteRows(table, bind(deletedIds)));
  }
  const named = steps.map((step, index) => `step_${index} AS (${step})`).join(', ');
  return { text: steps.length > 0 ? `WITH ${named} SELECT` : 'SELECT', values };
}

function appendEvents(events: string): string {
  return `
    INSERT INTO events
      (position, id, type, version, timestamp_ms, correlation_id, payload, personal_id)
    SELECT position, id, type, version, timestamp, "correlationId", payload, personal ->> 'id'
    FROM json_to_recordset(${events}) AS event (
      position bigint, id uuid, type text, version integer, timestamp bigint,
      "correlationId" text, payload json, personal json
    )`;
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

function upsertRows(table: Table, rows: string): string {
  const columns = ['state', ...table.columnNames];
  return `
    INSERT INTO ${sqlName(table)} (id, ${columns.join(', ')})
    SELECT id, ${columns.join(', ')} FROM json_populate_recordset(NULL::${sqlName(table)}, ${rows})
    ON CONFLICT (id) DO UPDATE
    SET ${columns.map((column) => `${column} = excluded.${column}`).join(', ')}`;
}

function deleteRows(table: Table, ids: string): string {
  return `DELETE FROM ${sqlName(table)} WHERE id = ANY (${ids})`;
}

function rowsJson(table: Table, rows: RowChange[]): string {
  const objects = rows.map(({ id, state, json }) => {
    const unclosed = JSON.stringify({ id, ...table.columnsOf(state) }).slice(0, -1);
    return `${unclosed},"state":${json}}`;
  });
  return `[${objects.join(',')}]`;
}
