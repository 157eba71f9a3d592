import { mkdir, readdir, rename, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { toIsoTime } from '@holdfast/contracts';

/** Hidden files, a spreadsheet's lock, and what is still being copied under another name. */
const NOT_A_COUNT = /^[.~]|\.(tmp|part|filepart|crdownload)$|^(thumbs\.db|desktop\.ini)$/i;
/** File names end at 255 bytes, and a time goes in front. */
const MAX_KEPT_NAME = 60;

export interface DroppedFile {
  name: string;
  path: string;
  savedAtMs: number;
  /** Changes whenever the file does. */
  version: string;
}

/** A folder that a warehouse drops its counts in. It is polled, which works on any share. */
export class StockFolder {
  private firstSeenAtMs = new Map<string, number>();

  constructor(
    private readonly path: string,
    private readonly settleTimeMs: number,
  ) {}

  /** The files that have stopped changing, oldest first. */
  async settled(nowMs: number): Promise<DroppedFile[]> {
    await mkdir(this.path, { recursive: true });
    const names = (await readdir(this.path)).filter((name) => !NOT_A_COUNT.test(name));
    const files = (await Promise.all(names.map((name) => this.look(name)))).filter((f) => !!f);
    const seenAtMs = ({ version }: DroppedFile): number => this.firstSeenAtMs.get(version) ?? nowMs;
    this.firstSeenAtMs = new Map(files.map((file) => [file.version, seenAtMs(file)]));
    return files
      .filter((file) => nowMs - seenAtMs(file) >= this.settleTimeMs)
      .sort((one, other) => one.savedAtMs - other.savedAtMs);
  }

  async isUnchanged({ name, version }: DroppedFile): Promise<boolean> {
    return (await this.look(name))?.version === version;
  }

  /** Moves it to `imported/`, or with a reason to `refused/`. A newer file of its name stays. */
  async putAway(file: DroppedFile, nowMs: number, reason: string | null): Promise<void> {
    const folder = join(this.path, reason === null ? 'imported' : 'refused');
    // Without the T and the Z, so that a file that is moved back does not seem dated.
    const stamp = toIsoTime(nowMs).replace(/\D/g, '');
    const target = join(folder, `${stamp}-${file.name.slice(-MAX_KEPT_NAME)}`);
    await mkdir(folder, { recursive: true });
    if (reason !== null) await writeFile(`${target}.txt`, `${reason}\n`);
    if (await this.isUnchanged(file)) await rename(file.path, target);
  }

  private async look(name: string): Promise<DroppedFile | null> {
    const path = join(this.path, name);
    const stats = await stat(path).catch(() => null);
    if (!stats?.isFile()) return null;
    const { size, mtimeMs, ctimeMs } = stats;
    return { name, path, savedAtMs: mtimeMs, version: [size, mtimeMs, ctimeMs, name].join() };
  }
}
