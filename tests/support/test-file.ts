import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

interface TestFile {
  /** The bundled command line. A file uses one build throughout. */
  build(): Promise<string>;
  /** Loads a library outside Jest's sandbox, and so once for all the files of a worker. */
  requireOnce: NodeJS.Require;
  /** Runs when the file's tests are over, the last one registered first. */
  atEnd(cleanUp: () => Promise<unknown>): void;
  /** Shown if the current test fails. */
  log(line: string): void;
}

/** Provided by jest/environment.mjs. */
export const testFile: TestFile = globalThis.holdfastTestFile;

/** An empty folder of mode 700, removed when the file's tests are over. */
export function freshFolder(): string {
  const folder = fs.mkdtempSync(join(tmpdir(), 'holdfast-test-'));
  testFile.atEnd(() => fs.promises.rm(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}
