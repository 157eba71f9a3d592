import { StringDecoder } from 'node:string_decoder';
import { crc32 } from 'node:zlib';
import { FILE_LIMITS } from '@holdfast/contracts';
import { Parser } from 'htmlparser2';
import yauzl, { type Entry } from 'yauzl';
import { mebibytes, StockFileError } from '../stock-file-error.ts';

const MAX_PARTS = 10_000;
const MAX_DEPTH = 100;

/** Names come without their namespace prefix, which differs from writer to writer. */
export interface XmlReader {
  open?(name: string, attributes: Record<string, string | undefined>): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** The XML parts of a workbook, by their paths in lower case. */
export interface Archive {
  path: string;
  parts: Map<string, Entry>;
}

/** Declared sizes can be trusted: yauzl stops a part that inflates past its own. */
export async function listArchive(path: string): Promise<Archive> {
  const zip = await yauzl.openPromise(path).catch(rethrowDamaged);
  const parts = new Map<string, Entry>();
  if (zip.entryCount > MAX_PARTS) {
    zip.close();
    throw new StockFileError(`The workbook has more than ${MAX_PARTS} parts.`, 'tooLarge');
  }
  try {
    for await (const entry of zip.eachEntry()) {
      if (/\.(xml|rels)$/i.test(entry.fileName)) parts.set(entry.fileName.toLowerCase(), entry);
    }
  } catch (error) {
    rethrowDamaged(error);
  }
  const inflated = [...parts.values()].reduce((sum, part) => sum + part.uncompressedSize, 0);
  refusePast(FILE_LIMITS.inflatedBytes, inflated, 'The workbook unzips');
  return { path, parts };
}

export function refusePast(limitBytes: number, bytes: number, subject: string): void {
  if (bytes <= limitBytes) return;
  const sizes = `${mebibytes(bytes)}, and the limit is ${mebibytes(limitBytes)}`;
  throw new StockFileError(`${subject} to ${sizes}. Save the sheet as CSV.`, 'tooLarge');
}

/** Feeds a part to the reader, and after each piece yields what the reader has found. */
export async function* scanPart<Found>(
  { path, parts }: Archive,
  name: string,
  reader: XmlReader,
  found: Found[],
): AsyncIterable<Found[]> {
  const entry = parts.get(name) ?? rethrowDamaged(null);
  const parser = xmlParser(reader);
  const zip = await yauzl.openPromise(path, { autoClose: false }).catch(rethrowDamaged);
  try {
    const decoder = new StringDecoder('utf8');
    let checksum = 0;
    for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      checksum = crc32(chunk, checksum);
      parser.write(decoder.write(chunk));
      yield found.splice(0);
      await new Promise(setImmediate);
    }
    if (checksum !== entry.crc32) rethrowDamaged(null);
  } catch (error) {
    rethrowDamaged(error);
  } finally {
    zip.close();
  }
}

/** Reads a part whose content is kept in memory. */
export async function readPart(archive: Archive, name: string, reader: XmlReader): Promise<void> {
  const bytes = archive.parts.get(name)?.uncompressedSize ?? 0;
  refusePast(FILE_LIMITS.sharedTextBytes, bytes, "The workbook's texts and styles unzip");
  const pieces = scanPart(archive, name, reader, [])[Symbol.asyncIterator]();
  while (!(await pieces.next()).done);
}

function xmlParser(reader: XmlReader): Parser {
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let depth = 0;
  return new Parser(
    {
      onopentag: (name, attributes) => {
        depth += 1;
        if (depth > MAX_DEPTH) rethrowDamaged(null);
        reader.open?.(local(name), attributes);
      },
      ontext: (text) => reader.text?.(text),
      onclosetag: (name) => {
        depth -= 1;
        reader.close?.(local(name));
      },
    },
    { xmlMode: true },
  );
}

function rethrowDamaged(error: unknown): never {
  const isSystemError = error instanceof Error && 'syscall' in error;
  if (error instanceof StockFileError || isSystemError) throw error;
  throw new StockFileError('The workbook is damaged or incomplete. Save it again.');
}
