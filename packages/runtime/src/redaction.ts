const REDACTED = '[redacted]';
/** A shorter secret would also match ordinary words and ids. */
const MIN_SECRET_LENGTH = 8;
const MAX_DEPTH = 5;

const SECRET_FIELD = /authorization|cookie|headers|password|secret|token$|(operator|api).?key/i;
const PERSONAL_FIELD = /session.?id|shipping.?address|^(personal|notes|email|phone)$/i;
const PRIVATE_TEXTS = [
  /(?<=:\/\/)[^\s/]+(?=@)/g,
  /(?<=[?&][\w-]{0,30}(?:password|secret|token|key)=)[^\s&"]+/gi,
  /(?<=\bBearer )[\w.~+/=-]{8,}/g,
  /\beyJ[\w-]+\.[\w-]+\.[\w-]*/g,
];

/** Longest first, so that no tail is left of one that begins with another. */
let secrets: string[] = [];

/** From now on, this process logs none of these values. */
export function keepOutOfLogs(values: readonly (string | undefined)[]): void {
  const given = values.filter((value): value is string => value !== undefined);
  const long = given.filter(({ length }) => length >= MIN_SECRET_LENGTH);
  secrets = [...new Set([...secrets, ...long])].sort((one, other) => other.length - one.length);
}

/** The second line of defence: callers log no secret, but they quote errors that others wrote. */
export function redact(value: unknown, depth = 0): unknown {
  if (typeof value === 'string') return redactText(value);
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  if (value instanceof Error) return redactText(value.message);
  if (depth === MAX_DEPTH) return REDACTED;
  if (Array.isArray(value)) return value.map((item) => redact(item, depth + 1));
  return Object.fromEntries(
    Object.entries(value).map(([name, field]) => [
      name,
      SECRET_FIELD.test(name) || PERSONAL_FIELD.test(name) ? REDACTED : redact(field, depth + 1),
    ]),
  );
}

function redactText(text: string): string {
  return [...secrets, ...PRIVATE_TEXTS].reduce<string>(
    (rest, secret) => rest.replaceAll(secret, REDACTED),
    text,
  );
}
