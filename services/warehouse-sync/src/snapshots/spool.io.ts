import { randomUUID } from 'node:crypto';
import { open, unlink, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bucketOf, BUCKET_COUNT } from '../counts/buckets.ts';

const MAX_CHARACTERS_IN_MEMORY = 1024 * 1024;

interface Bucket {
  /** As JSON. */
  waiting: string[];
  written: { position: number; length: number }[];
}

/** Sorts items into buckets by a key, and keeps all but the latest in a temporary file. */
export class Spool<Item> {
  size = 0;
  private readonly buckets = Array.from({ length: BUCKET_COUNT }, (): Bucket => ({
    waiting: [],
    written: [],
  }));
  private characters = 0;
  private file: FileHandle | null = null;
  private fileBytes = 0;

  get isInMemory(): boolean {
    return this.file === null;
  }

  async add(items: Iterable<Item>, keyOf: (item: Item) => string): Promise<void> {
    for (const item of items) {
      const json = JSON.stringify(item);
      this.buckets[bucketOf(keyOf(item))]?.waiting.push(json);
      this.size += 1;
      this.characters += json.length;
      if (this.characters > MAX_CHARACTERS_IN_MEMORY) await this.spill();
    }
  }

  /** In the order that they were added. */
  async read(bucket: number): Promise<Item[]> {
    const { written = [], waiting = [] } = this.buckets[bucket] ?? {};
    const runs: string[] = [];
    for (const { position, length } of written) {
      const bytes = Buffer.alloc(length);
      await this.file?.read(bytes, 0, length, position);
      runs.push(bytes.toString());
    }
    return JSON.parse(`[${runs.concat(waiting).join()}]`) as Item[];
  }

  async close(): Promise<void> {
    await this.file?.close();
  }

  private async spill(): Promise<void> {
    this.file ??= await openNameless();
    const runs: Buffer[] = [];
    for (const { waiting, written } of this.buckets) {
      if (waiting.length === 0) continue;
      const run = Buffer.from(waiting.splice(0).join());
      written.push({ position: this.fileBytes, length: run.length });
      this.fileBytes += run.length;
      runs.push(run);
    }
    this.characters = 0;
    await this.file.appendFile(Buffer.concat(runs));
  }
}

/** A file with no name goes when its process does, even in a crash. */
async function openNameless(): Promise<FileHandle> {
  const path = join(tmpdir(), `holdfast-spool-${randomUUID()}`);
  const file = await open(path, 'ax+', 0o600);
  await unlink(path);
  return file;
}
