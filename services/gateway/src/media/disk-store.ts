import { mkdir, open, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { errorCodeOf, storeFailure, type Store, type StoredBytes } from './store.ts';

export class DiskStore implements Store {
  constructor(private readonly folder: string) {}

  /** A key is not read until it is recorded, so half of a file is never served. */
  async put(key: string, bytes: Buffer): Promise<void> {
    const path = join(this.folder, key);
    await mkdir(dirname(path), { recursive: true, mode: 0o700 }).catch(fail);
    await writeFile(path, bytes, { flush: true }).catch(fail);
  }

  async open(key: string): Promise<StoredBytes | null> {
    const path = join(this.folder, key);
    try {
      const { size } = await stat(path);
      return { stream: (await open(path)).createReadStream(), byteCount: size };
    } catch (error) {
      return errorCodeOf(error) === 'ENOENT' ? null : fail(error);
    }
  }

  remove(key: string): Promise<void> {
    return rm(join(this.folder, key), { force: true }).catch(fail);
  }
}

function fail(error: unknown): never {
  throw storeFailure(`${errorCodeOf(error)} in the folder of storage.folder`);
}
