import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { option, quote, StockFileError } from '../stock-file-error.ts';

export const WESTERN = 'windows-1252';
const CHUNK_BYTES = 32 * 1024;
const SAMPLE_LENGTH = 16 * 1024;
const MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;
/** The code pages that a spreadsheet outside the West saves in. */
const OTHER_SCRIPTS = /^(windows-125[1356]|shift_jis|gb18030|big5|euc-kr)$/i;
const MIN_CONFIDENCE = 30;
const RANGES = [
  ['windows-1251', /^[\xa8\xb8\xc0-\xff]+$/],
  ['shift_jis', /[\x81-\x9f]/],
  ['gb18030', /^[\xa1-\xfe]+$/],
] as const;

export interface Decoding {
  encoding: string;
  /** Where a file that names no encoding first is not UTF-8. */
  guessedAt?: { line: number; text: string };
}

/** A byte-order mark wins over the option, which as a setting serves many files. */
export async function chooseDecoding(
  path: string,
  head: Buffer,
  asked: string | undefined,
): Promise<Decoding> {
  if (asked !== undefined && !iconv.encodingExists(asked)) {
    const advice = `Set ${option('encoding')} to one such as utf-8, windows-1252 or shift_jis.`;
    throw new StockFileError(`There is no encoding ${quote(asked)}. ${advice}`);
  }
  const marked = MARKS.find(([mark]) => head.toString('hex', 0, 4).startsWith(mark))?.[1];
  const encoding = marked ?? asked ?? unmarkedUtf16(head);
  return encoding === undefined ? guessCodePage(path) : { encoding };
}

export async function* decodedText(path: string, encoding: string): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding);
  for await (const chunk of chunksOf(path)) yield decoder.write(chunk);
  yield decoder.end() ?? '';
}

function chunksOf(path: string): AsyncIterable<Buffer> {
  return createReadStream(path, { highWaterMark: CHUNK_BYTES });
}

function unmarkedUtf16(head: Buffer): string | undefined {
  const zerosAt = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) <= head.length / 8) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

async function guessCodePage(path: string): Promise<Decoding> {
  const { firstLine, bytes, isMostlyUtf8 } = await sampleOtherLines(path);
  if (firstLine === undefined) return { encoding: 'utf-8' };
  const encoding = isMostlyUtf8 ? 'utf-8' : likeliestCodePage(bytes);
  const [text = ''] = iconv.decode(bytes, encoding).split('\n');
  const start = Math.max(0, text.search(/\P{ASCII}/u) - 20);
  return { encoding, guessedAt: { line: firstLine, text: text.slice(start).trim() } };
}

/** Collects the first lines that are not UTF-8. A stray byte does not outweigh letters that are. */
async function sampleOtherLines(
  path: string,
): Promise<{ firstLine: number | undefined; bytes: Buffer; isMostlyUtf8: boolean }> {
  let [line, utf8Lead, sample, rest] = [0, 0, '', ''];
  let firstLine: number | undefined;
  const look = (text: string): void => {
    line += 1;
    if (!/[\x80-\xff]/.test(text)) return;
    const bytes = Buffer.from(text, 'latin1');
    const letters = bytes.toString().replace(/\p{ASCII}+/gu, '');
    utf8Lead += 2 * letters.replaceAll('\uFFFD', '').length - letters.length;
    if (isUtf8(bytes) || sample.length > SAMPLE_LENGTH) return;
    firstLine ??= line;
    sample += `${text}\n`;
  };
  for await (const chunk of chunksOf(path)) {
    const lines = (rest + chunk.toString('latin1')).split('\n');
    rest = lines.pop() ?? '';
    lines.forEach(look);
    if (rest.length > SAMPLE_LENGTH) {
      // A very long line is cut before its last character, so that none is split.
      const cut = rest.length - (/[\xc0-\xff][\x80-\xbf]{0,3}$/.exec(rest)?.[0].length ?? 0);
      look(rest.slice(0, cut));
      line -= 1;
      rest = rest.slice(cut);
    }
  }
  look(rest);
  return { firstLine, bytes: Buffer.from(sample, 'latin1'), isMostlyUtf8: utf8Lead > 0 };
}

/** Western text has its accents one by one, and other scripts have whole words outside ASCII. */
function likeliestCodePage(bytes: Buffer): string {
  const words = bytes.toString('latin1').match(/([\x80-\xff][\x40-\x7e]?){3,}/g) ?? [];
  const outside = bytes.filter((byte) => byte >= 0x80).length;
  const inWords = words.join('').replace(/\p{ASCII}/gu, '').length;
  if (inWords < outside * 0.8) return WESTERN;
  const detected = analyse(Buffer.from(words.join(' '), 'latin1'))
    .filter(({ name, confidence }) => OTHER_SCRIPTS.test(name) && confidence >= MIN_CONFIDENCE)
    .map(({ name }) => name.toLowerCase());
  // A few words are too little for statistics, but each script keeps to its range of bytes.
  const byRange = RANGES.filter(([, range]) => range.test(words.join(''))).map(([name]) => name);
  const fits = (name: string): boolean => !iconv.decode(bytes, name).includes('\uFFFD');
  return [...detected, ...byRange].find(fits) ?? WESTERN;
}
