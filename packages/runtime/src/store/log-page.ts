import type { Frame, PersonalData, ServiceName } from '@holdfast/contracts';
import type pg from 'pg';

const MAX_LARGE_BYTES = 2 * 1024 * 1024;

type Event = Frame['events'][number];
type Row = [string, string, string, number, string, string, Event['payload'], PersonalData | null];

/** Measuring an event costs about as much as reading it, so only the large ones are measured. */
const PAGE = `
  WITH large AS (
    SELECT position,
      sum(octet_length(payload::text) + coalesce(octet_length(state::text), 0))
        OVER (ORDER BY position) AS bytes
    FROM events LEFT JOIN personal_data ON personal_data.id = personal_id
    WHERE position > $1 AND position <= $2 AND (
      pg_column_size(payload) > 1000 OR pg_column_compression(payload) IS NOT NULL
      OR personal_id IS NOT NULL
    )
  )
  SELECT position, id, type, version, timestamp_ms, correlation_id, payload,
    CASE WHEN personal_id IS NOT NULL THEN
      (SELECT state FROM personal_data WHERE personal_data.id = personal_id)
    END
  FROM events
  WHERE position > $1
    AND position <= coalesce((SELECT min(position) FROM large WHERE bytes >= $3), $2)
  ORDER BY position`;

/** The events after a position, with their personal data. Large ones cut the page short. */
export async function readLogPage(
  pool: pg.Pool,
  source: ServiceName,
  afterPosition: number,
  limit: number,
): Promise<Event[]> {
  const values = [afterPosition, afterPosition + limit, MAX_LARGE_BYTES];
  const { rows } = await pool.query<Row>({ text: PAGE, values, rowMode: 'array' });
  return rows.map(([place, id, type, version, time, correlationId, payload, personal]) => {
    const [position, timestamp] = [Number(place), Number(time)];
    const event = { id, type, version, timestamp, source, position, correlationId, payload };
    return personal ? { ...event, personal } : event;
  });
}
