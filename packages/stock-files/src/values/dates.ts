import { monthNumber } from './month-names.ts';

/** The time that a text is under each order, in epoch milliseconds. NaN where it is none. */
export interface DateReadings {
  dmy: number;
  mdy: number;
  ymd: number;
}

const LONGEST = 80;
const DAY_MS = 86_400_000;
const SERIAL_OF_1970 = 25_569;
const LAST_TIME_MS = Date.UTC(9999, 11, 31, 23, 59, 59, 999);
const TIME =
  /(?:t|,?\s+(?:at\s+)?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*(?:([ap])\.?m\.?)?\s*(?:z|utc|gmt)?\s*(?:([-+])(\d\d):?(\d\d)?)?$/;
const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/;
const FILLER = /(?<=\d)(st|nd|rd|th|er)\b|\b(of|de)\b|[年月日]/g;

/** A spreadsheet's count of days, to the second. */
export function serialToMs(serial: number): number {
  return Math.round((serial - SERIAL_OF_1970) * 86_400) * 1000;
}

export function dateReadings(written: string): DateReadings {
  if (written.length > LONGEST) return inAnyOrder(NaN);
  if (ISO_DAY.test(written)) {
    return inAnyOrder(dayMs(written.slice(0, 4), written.slice(5, 7), written.slice(8)));
  }
  const text = written.normalize('NFKC').toLowerCase();
  if (/^\d{5,}([.,]\d+)?$/.test(text)) return digitReadings(text);
  const time = TIME.exec(text);
  const day = dayReadings(text.slice(0, time?.index));
  const sinceMidnightMs = time ? timeOfDayMs(time) : 0;
  return {
    dmy: bounded(day.dmy + sinceMidnightMs),
    mdy: bounded(day.mdy + sinceMidnightMs),
    ymd: bounded(day.ymd + sinceMidnightMs),
  };
}

export function inAnyOrder(timeMs: number): DateReadings {
  const valid = bounded(timeMs);
  return { dmy: valid, mdy: valid, ymd: valid };
}

function bounded(timeMs: number): number {
  return timeMs >= 0 && timeMs <= LAST_TIME_MS ? timeMs : NaN;
}

/** The length tells a spreadsheet's serial, 20270403, epoch seconds and milliseconds apart. */
function digitReadings(text: string): DateReadings {
  const number = Number(text.replace(',', '.'));
  if (number >= 30_000 && number < 80_000 && !text.startsWith('0')) {
    return inAnyOrder(serialToMs(number));
  }
  if (/^\d{10}$/.test(text)) return inAnyOrder(number * 1000);
  if (/^\d{12,15}$/.test(text)) return inAnyOrder(number);
  if (!/^\d{8}$/.test(text)) return inAnyOrder(NaN);
  const yearFirst = dayMs(text.slice(0, 4), text.slice(4, 6), text.slice(6));
  if (!Number.isNaN(yearFirst)) return inAnyOrder(yearFirst);
  return dayReadings(text.replace(/(..)(..)/, '$1/$2/'));
}

function dayReadings(text: string): DateReadings {
  const parts =
    text
      .replace(WEEKDAY, '')
      .replace(FILLER, ' ')
      .match(/\d+|\p{L}+/gu) ?? [];
  const name = parts.find((part) => !/\d/.test(part));
  const [a = '', b = '', c = ''] = parts.filter((part) => part !== name);
  if (parts.length === 2) {
    // A month alone counts from its first day, so that doubt goes against the sale.
    const [year, month] = a.length === 4 ? [a, b] : [b, a];
    const named = name === undefined ? month : monthNumber(name);
    return inAnyOrder(year.length === 4 ? dayMs(year, named, '1') : NaN);
  }
  if (parts.length !== 3) return inAnyOrder(NaN);
  if (name !== undefined) {
    const month = monthNumber(name);
    return inAnyOrder(a.length === 4 ? dayMs(a, month, b) : dayMs(b, month, a));
  }
  if (a.length === 4) return inAnyOrder(dayMs(a, b, c));
  return { dmy: dayMs(c, b, a), mdy: dayMs(c, a, b), ymd: c.length > 2 ? NaN : dayMs(a, b, c) };
}

function dayMs(writtenYear: string, month: string | number, day: string): number {
  if (writtenYear.length !== 2 && writtenYear.length !== 4) return NaN;
  const written = Number(writtenYear);
  const year = writtenYear.length === 4 ? written : written + (written < 70 ? 2000 : 1900);
  const date = new Date(Date.UTC(year, Number(month) - 1, Number(day)));
  const isReal = date.getUTCFullYear() === year && date.getUTCMonth() === Number(month) - 1;
  return isReal && year >= 1970 ? date.getTime() : NaN;
}

function timeOfDayMs(time: (string | undefined)[]): number {
  const [, hour, minute, second = 0, fraction = '', half, sign, zoneHours = 0, zoneMinutes = 0] =
    time;
  const hours = half ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : Number(hour);
  const zone = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  const clockMs = ((hours * 60 + Number(minute)) * 60 + Number(second)) * 1000;
  if (clockMs > DAY_MS || Number(minute) > 59 || Number(second) > 60) return NaN;
  return clockMs - zone * 60_000 + Number(fraction.padEnd(3, '0').slice(0, 3));
}
