import { storable } from '@holdfast/contracts';
import type pg from 'pg';
import type { ParkedMessage, ParkedMessages } from './store.ts';

const MAX_MESSAGES = 10_000;
const MAX_CHARACTERS = 64 * 1024;

export class PostgresParkedMessages implements ParkedMessages {
  constructor(private readonly pool: pg.Pool) {}

  async add(address: string, body: string, reason: string): Promise<void> {
    await this.pool.query(
      `WITH parked AS (
         INSERT INTO parked_messages (address, body, reason) VALUES ($1, $2, $3) RETURNING id
       )
       DELETE FROM parked_messages WHERE id <= (SELECT id FROM parked) - $4`,
      [address, storable(body, MAX_CHARACTERS), storable(reason, 2000), MAX_MESSAGES],
    );
  }

  async removeContaining(text: string): Promise<void> {
    await this.pool.query('DELETE FROM parked_messages WHERE strpos(body, $1) > 0', [text]);
  }

  async list(afterId: number, limit: number): Promise<ParkedMessage[]> {
    const { rows } = await this.pool.query<ParkedMessage>(
      `SELECT id::float8, floor(extract(epoch FROM parked_at) * 1000)::float8 AS "parkedAtMs",
         address, reason, body
       FROM parked_messages WHERE id > $1 ORDER BY parked_messages.id LIMIT $2`,
      [afterId, limit],
    );
    return rows;
  }

  async remove(id: number): Promise<boolean> {
    const { rowCount } = await this.pool.query('DELETE FROM parked_messages WHERE id = $1', [id]);
    return rowCount === 1;
  }
}
