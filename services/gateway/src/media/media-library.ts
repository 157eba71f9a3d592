import { join } from 'node:path';
import { imageVersion, PROBLEM_STATUS, ProblemError } from '@holdfast/contracts';
import type { ImageFacts, ImageVersion, Settings } from '@holdfast/contracts';
import { reasonOf, type Logger } from '@holdfast/runtime';
import { v4 as uuid, validate as isUuid } from 'uuid';
import { Darkroom } from './darkroom.ts';
import { DiskStore } from './disk-store.ts';
import { imageTypeOf, isOtherPhoto } from './image-format.ts';
import { S3Store } from './s3-store.ts';
import { harmlessType } from './served-file.ts';
import type { Store, StoredBytes } from './store.ts';
import type { Upload } from './upload.ts';

type Kind = 'images' | 'files';

interface FileFacts {
  contentType: string;
  byteCount: number;
}

const VERSIONS: Record<Kind, ImageVersion[]> = {
  images: imageVersion.options,
  files: ['original'],
};

export function storeOf({ s3, folder }: Settings['storage'], dataDir: string): Store {
  return s3 ? new S3Store(s3) : new DiskStore(folder ?? join(dataDir, 'media'));
}

/** The bytes of images and files. They are stored first, and served only once they are recorded. */
export class MediaLibrary {
  private readonly darkroom = new Darkroom();

  constructor(
    private readonly store: Store,
    private readonly logger: Logger,
  ) {}

  async addImage<Added extends { id: string }>(
    bytes: Buffer,
    record: (id: string, facts: ImageFacts) => Promise<Added>,
  ): Promise<Added> {
    const { facts, versions } = await this.darkroom.develop(bytes, VERSIONS.images);
    return this.keep('images', versions, (id) => record(id, facts));
  }

  async addFile<Added extends { id: string }>(
    { bytes, type }: Upload,
    record: (id: string, facts: FileFacts) => Promise<Added>,
  ): Promise<Added> {
    if (imageTypeOf(bytes)) {
      const { facts, versions } = await this.darkroom.develop(bytes, VERSIONS.files);
      const { contentType, byteCount } = facts;
      return this.keep('files', versions, (id) => record(id, { contentType, byteCount }));
    }
    if (isOtherPhoto(bytes)) {
      const detail =
        'A TIFF, HEIF or AVIF image would show where it was taken. Send a JPEG, PNG, WebP or GIF.';
      throw new ProblemError({ code: 'UNSUPPORTED_MEDIA_TYPE', detail });
    }
    const facts = { contentType: harmlessType(type), byteCount: bytes.length };
    return this.keep('files', new Map([['original', bytes]]), (id) => record(id, facts));
  }

  async open(kind: Kind, id: string, version: ImageVersion): Promise<StoredBytes> {
    const stored = await this.store.open(keyOf(kind, id, version));
    if (stored) return stored;
    throw new ProblemError({ code: 'NOT_FOUND', detail: `The store has no bytes for ${id}.` });
  }

  /** Bytes without a record are never served, so a failure fails no request. */
  async discard(kind: Kind, id: string): Promise<boolean> {
    try {
      await Promise.all(VERSIONS[kind].map((each) => this.store.remove(keyOf(kind, id, each))));
      return true;
    } catch (error) {
      this.logger.warn({ kind, id, reason: reasonOf(error) }, 'Unused bytes stay in the store');
      return false;
    }
  }

  private async keep<Added extends { id: string }>(
    kind: Kind,
    versions: Map<ImageVersion, Buffer>,
    record: (id: string) => Promise<Added>,
  ): Promise<Added> {
    const id = uuid();
    let mayBeRecorded = false;
    try {
      for (const [version, bytes] of versions)
        await this.store.put(keyOf(kind, id, version), bytes);
      mayBeRecorded = true;
      const added = await record(id);
      // A repeat is answered with the first upload.
      mayBeRecorded = added.id === id;
      return added;
    } catch (error) {
      // A command that timed out may still take effect, and then needs its bytes.
      if (error instanceof ProblemError && PROBLEM_STATUS[error.problem.code] < 500) {
        mayBeRecorded = false;
      }
      throw error;
    } finally {
      if (!mayBeRecorded) await this.discard(kind, id);
    }
  }
}

/** The id's first two digits spread the files over 256 folders. */
function keyOf(kind: Kind, id: string, version: ImageVersion): string {
  if (!isUuid(id)) throw new Error('Stored bytes are named by a UUID.');
  return `${kind}/${id.slice(0, 2)}/${id}.${version}`;
}
