import { countedAsOf } from '@holdfast/contracts';
import { InvalidArgumentError } from 'commander';

const LOCAL_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(Z|[+-]\d\d:\d\d)?)?$/;

/** A time with no zone is this machine's, and a day alone means its start. */
export function parseAsOf(written: string): string {
  if (countedAsOf.safeParse(written).success) return written;
  const [, day = '', time = '00:00', seconds = ':00', zone = ''] = LOCAL_TIME.exec(written) ?? [];
  const spelled = `${day}T${time}${seconds}`;
  if (countedAsOf.safeParse(spelled + (zone || 'Z')).success) {
    return new Date(spelled + zone).toISOString();
  }
  throw new InvalidArgumentError(
    'Expected "now", an age such as 2h, or a time such as "2027-03-04 09:00".',
  );
}
