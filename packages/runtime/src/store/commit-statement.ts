import type { LoggedEvent } from '@holdfast/contracts';
import type { Table } from '../declaration/table.ts';
import type { Commit, RowChange } from './store.ts';

export const READ_MODEL_SCHEMA = 'read_model';

export interface Statement {
  text: string;
  values: unknown[];
}

type Bind = (value: unknown) => string;

export function sqlName(table: Table, readModel = READ_MODEL_SCHEMA): string {
  return `${table.types.size > 0 ? readModel : 'public'}.${table.name}`;
}

const IF_PREMISE_HOLDS = '(SELECT holds FROM premise)';

/** A whole commit as one statement, and so one transaction and one round trip. */
export function commitStatement(commit: Commit): Statement {
  const { absent, events, subjects, outbox, tables, marks } = commit;
  return statementOf(absent, (bind) => [
    ...(events[0] ? [appendEvents(events[0], events, subjects, bind)] : []),
    ...(outbox ? [addToOutbox(bind(outbox.first), bind(outbox.last))] : []),
    ...(marks ? [saveMarks(bind(JSON.stringify(marks)))] : []),
    ...changeRows(tables, READ_MODEL_SCHEMA, bind),
  ]);
}

export function rowsStatement(tables: Commit['tables'], schema: string): Statement {
  return statementOf([], (bind) => changeRows(tables, schema, bind));
}

/** The premise sees the tables as they were before the statement, like each of its steps. */
function statementOf(absent: Commit['absent'], stepsWith: (bind: Bind) => string[]): Statement {
  const values: unknown[] = [];
  const bind: Bind = (value) => `$${values.push(value)}`;
  const checks = absent.map(
    ({ table, ids }) => `NOT EXISTS (SELECT FROM ${sqlName(table)} WHERE id = ANY (${bind(ids)}))`,
  );
  const premise = `premise AS (SELECT ${['true', ...checks].join(' AND ')} AS holds)`;
  const steps = stepsWith(bind).map((step, index) => `step_${index} AS (${step})`);
  return { text: `WITH ${[premise, ...steps].join(', ')} SELECT holds FROM premise`, values };
}

/** For texts with no line break, such as JSON. They are neither escaped nor parsed on the way. */
function lines(texts: string[], bind: Bind): string {
  return `string_to_array(${bind(texts.join('\n'))}, chr(10))`;
}

function changeRows(tables: Commit['tables'], schema: string, bind: Bind): string[] {
  return tables.flatMap(({ table, rows }) => {
    const name = sqlName(table, schema);
    const kept = rows.filter(({ state }) => state !== undefined);
    const [added, replaced] = [
      kept.filter(({ isNew }) => isNew),
      kept.filter(({ isNew }) => !isNew),
    ];
    const deletedIds = rows
      .filter((row) => row.state === undefined && !row.isNew)
      .map(({ id }) => id);
    return [
      ...(added.length > 0 ? [insertRows(table, name, added, bind)] : []),
      ...(replaced.length > 0 ? [insertRows(table, name, replaced, bind) + orReplace(table)] : []),
      ...(deletedIds.length > 0
        ? [`DELETE FROM ${name} WHERE id = ANY (${bind(deletedIds)}) AND ${IF_PREMISE_HOLDS}`]
        : []),
    ];
  });
}

function appendEvents(
  { position, version, timestamp }: LoggedEvent,
  events: readonly LoggedEvent[],
  subjects: Commit['subjects'],
  bind: Bind,
): string {
  const each = <Value>(of: (event: LoggedEvent) => Value): Value[] => events.map(of);
  const ids = each(({ id }) => id);
  const types = each(({ type }) => type);
  const payloads = each(({ payload }) => JSON.stringify(payload));
  return `
    INSERT INTO events
      (position, version, timestamp_ms, id, type, payload, correlation_id, personal_id, subject)
    SELECT ${bind(position - 1)}::bigint + place, ${bind(version)}::int, ${bind(timestamp)}::bigint,
      id::uuid, type, payload::json, correlation_id, personal_id, subject
    FROM unnest(
      ${lines(ids, bind)}, ${lines(types, bind)}, ${lines(payloads, bind)},
      ${bind(each(({ correlationId }) => correlationId))}::text[],
      ${bind(each(({ personal }) => personal?.id ?? null))}::text[],
      ${bind(subjects)}::text[]
    ) WITH ORDINALITY AS event (id, type, payload, correlation_id, personal_id, subject, place)
    WHERE ${IF_PREMISE_HOLDS}`;
}

function addToOutbox(first: string, last: string): string {
  return `
    INSERT INTO outbox (first_position, last_position)
    SELECT ${first}::bigint, ${last}::bigint WHERE ${IF_PREMISE_HOLDS}`;
}

function saveMarks(marks: string): string {
  return `
    INSERT INTO follow_positions (source, position, event_id)
    SELECT key, (value ->> 'position')::bigint, (value ->> 'eventId')::uuid
    FROM json_each(${marks}) WHERE ${IF_PREMISE_HOLDS}
    ON CONFLICT (source) DO UPDATE SET position = excluded.position, event_id = excluded.event_id`;
}

function insertRows(table: Table, name: string, rows: RowChange[], bind: Bind): string {
  const searched = ['id', ...table.columnNames].join(', ');
  const columns = rows.map(({ id, state }) => ({ id, ...table.columnsOf(state) }));
  const states = rows.map(({ json }) => json);
  return `
    INSERT INTO ${name} (${searched}, state)
    SELECT ${searched}, unnest::json
    FROM ROWS FROM (
      json_populate_recordset(NULL::${name}, ${bind(JSON.stringify(columns))}),
      unnest(${lines(states, bind)})
    ) AS changed
    WHERE ${IF_PREMISE_HOLDS}`;
}

function orReplace(table: Table): string {
  const updates = ['state', ...table.columnNames].map((column) => `${column} = excluded.${column}`);
  return ` ON CONFLICT (id) DO UPDATE SET ${updates.join(', ')}`;
}
