import fc from 'fast-check';

/** JSON text that no JavaScript value would be written as. */
export class Written {
  constructor(readonly json: string) {}
}

export function toJson(value: unknown): string {
  if (value instanceof Written) return value.json;
  if (Array.isArray(value)) return `[${value.map(toJson).join()}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const fields = Object.entries(value).map(([key, each]) => `${toJson(key)}:${toJson(each)}`);
  return `{${fields.join()}}`;
}

export const oddName = fc.constantFrom(
  ...['__proto__', 'constructor', 'prototype', 'toString', 'hasOwnProperty', 'toJSON', 'length'],
);

export const oddNumeral = fc.constantFrom(
  ...['0', '-0', '-1', '0.5', '1e-320', '1e21', '1e400', '-1e400', '2147483648', '4294967296'],
  ...['9007199254740991', '9007199254740993', '9223372036854775808', '9'.repeat(400)],
  ...['253402300800000', '8000000000000000', '8640000000000001'],
);

export const farDate = fc.constantFrom(
  ...['0000-01-01T00:00:00Z', '0000-01-01T00:00:00+23:59', '0001-01-01T00:00:00Z'],
  ...['1969-12-31T23:59:59.999Z', '1970-01-01T00:00:00Z', '2038-01-19T03:14:08Z'],
  ...['9999-12-31T23:59:59.999Z', '9999-12-31T23:59:59-23:59', '2020-02-29T12:00:00+16:00'],
  `2020-01-01T00:00:00.${'9'.repeat(200)}Z`,
);

/** Text that can be stored, so that most fields accept it. */
export const oddText = fc.oneof(
  oddName,
  oddNumeral,
  farDate,
  fc.constantFrom(
    ...[' ', '%', '_', '\\', '\\u0000', '\\ud800', "'; --", '"', '$1', '{a,b}', '[]', 'null'],
    ...['a/b', 'a b', '\r\n', '\t', '\x01', '\x7f', '\ufeff', '\uffff', '\u202e', 'İß', '📦'],
    ...['=1+1', '<b>', '*', '#', 'amq.x', 'operator', 'guest:', 'NaN', '3650d', '0ms', 'now'],
  ),
  fc.string({ unit: 'binary', minLength: 1, maxLength: 12 }),
);

/** Cut at any even or odd length, one of these splits a character. */
export const textOfLength = (length: number) =>
  fc.constantFrom(
    'x'.repeat(length),
    '語'.repeat(length),
    '"'.repeat(length),
    '📦'.repeat(length >> 1),
    `x${'📦'.repeat(Math.max(0, length - 1) >> 1)}`,
  );

export const unstorableText = fc.constantFrom('\0', 'a\0b', '\ud800', 'a\udfff', '\udc00\ud800');

/** Shaped like the cursors that lists give out, but with odd parts. */
export const oddCursor = fc
  .tuple(
    fc.array(fc.oneof(oddText, unstorableText, oddNumeral.map(Number), fc.constant(null)), {
      minLength: 1,
      maxLength: 3,
    }),
    fc.constantFrom(
      JSON.stringify,
      (parts) => parts.join(' '),
      (parts) => toJson(parts[0]),
    ),
    fc.constantFrom<BufferEncoding>('base64url', 'utf8'),
  )
  .map(([parts, write, encoding]) => Buffer.from(write(parts)).toString(encoding));

/** For a place that expects something else. */
export const misfit = fc.oneof(
  oddText,
  unstorableText,
  fc.constantFrom('', null, true, [], {}, [[]], [null]),
  oddNumeral.map((numeral) => new Written(numeral)),
  fc.constantFrom(201, 2_001, 70_000).chain(textOfLength),
  fc.constantFrom(15, 17, 50_000).map((n) => new Written('['.repeat(n) + ']'.repeat(n))),
  fc.constantFrom(15, 50_000).map((n) => new Written(`${'{"a":'.repeat(n)}1${'}'.repeat(n)}`)),
  fc.constantFrom(2_000, 30_000).map((n) => new Written(`[${Array(n).fill('{}').join()}]`)),
  fc.oneof(oddName, unstorableText).map((key) => new Written(`{${toJson(key)}:{"admin":true}}`)),
);

/** Mostly `usual`, and `rare` once in so many times. */
export function seldom<Usual, Rare>(
  times: number,
  usual: fc.Arbitrary<Usual>,
  rare: fc.Arbitrary<Rare>,
) {
  return fc.oneof({ arbitrary: usual, weight: times - 1 }, { arbitrary: rare, weight: 1 });
}

const cell = fc.oneof(oddText, unstorableText, textOfLength(201), textOfLength(600));
const row = fc.tuple(
  seldom(2, fc.constant('filed'), cell),
  seldom(3, fc.constantFrom('0', '7', '1000000000'), fc.oneof(oddNumeral, cell)),
  seldom(2, fc.constant(''), cell),
  seldom(2, fc.constantFrom('', '2099-01-01', '9999-12-31', '0000-01-01', '99999999'), cell),
  seldom(2, fc.constant('Tea'), cell),
);
const HEADINGS = ['sku', 'quantity', 'lot', 'expiry', 'name'];
const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`;
const table = fc
  .tuple(fc.tuple(...HEADINGS.map((name) => seldom(15, fc.constant(name), cell))), fc.array(row))
  .map(([headings, rows]) => [headings, ...rows]);

export const oddFile = fc.oneof(
  { arbitrary: table.map((rows) => rows.map((each) => each.map(quoted)).join('\n')), weight: 4 },
  table.map((rows) => Buffer.from(`\ufeff${rows.join('\r\n')}`, 'utf16le')),
  table.map(([keys, ...rows]) =>
    toJson(rows.map((cells) => Object.fromEntries(keys.map((key, at) => [key, cells[at]])))),
  ),
  misfit.map(toJson),
  fc
    .tuple(fc.constantFrom('', 'PK\x03\x04', '\xd0\xcf\x11\xe0', '\xff\xfe'), fc.uint8Array())
    .map(([start, bytes]) => Buffer.concat([Buffer.from(start, 'latin1'), bytes])),
);

const price = seldom(4, fc.constantFrom('0', '0.01', '19.99', '1000000'), oddNumeral);
const catalogRow = fc.tuple(
  seldom(5, fc.constant('filed'), cell),
  price,
  seldom(2, fc.constant('Kew'), cell),
);

export const oddCatalog = fc
  .array(catalogRow, { minLength: 1, maxLength: 2 })
  .map((rows) => [['sku', 'price', 'brand'], ...rows])
  .map((rows) => rows.map((each) => each.map(quoted)).join('\n'));
