/** The number that a text is under each decimal mark. NaN where it is none. */
export interface NumberReadings {
  point: number;
  comma: number;
}

const LONGEST = 60;
const PLAIN = /^-?\d+$/;
const UNITS = /\s*(pcs?|pieces?|units?|ea|each|stk|st|stück)\.?$/i;
const CURRENCY = /^[$€£¥]\s*|\s*[$€£¥]$/;
/** Groups of three, or the Indian 1,23,456. Spaces and apostrophes group under either mark. */
const WITH_POINT = /^(\d*|[1-9]\d{0,2}([, ']\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?(e[-+]?\d+)?$/i;
const WITH_COMMA = /^(\d*|[1-9]\d{0,2}([. ']\d{3})+)(,\d*)?(e[-+]?\d+)?$/i;

export function numberReadings(written: string): NumberReadings {
  if (PLAIN.test(written)) return { point: Number(written), comma: Number(written) };
  const text = written
    .slice(0, LONGEST)
    .normalize('NFKC')
    .replace('’', "'")
    .replace(UNITS, '')
    .replace(/^\((.*)\)$|^(.*\d)-$/, '-$1$2');
  const sign = /^[-−–]/.test(text) ? -1 : 1;
  const digits = text
    .replace(/^[-−–+]\s?/, '')
    .replace(CURRENCY, '')
    .replaceAll('’', "'");
  if (written.length > LONGEST || !/\d/.test(digits)) return { point: NaN, comma: NaN };
  return {
    point: WITH_POINT.test(digits) ? sign * Number(digits.replace(/[, ']/g, '')) : NaN,
    comma: WITH_COMMA.test(digits)
      ? sign * Number(digits.replace(/[. ']/g, '').replace(',', '.'))
      : NaN,
  };
}
