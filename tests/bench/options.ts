import { parseArgs } from 'node:util';
import { CASES, REBUILD } from './cases.ts';

const NAMES = [...CASES, REBUILD].map(({ name }) => name);

export function readOptions() {
  const { values } = parseArgs({
    options: {
      case: { type: 'string', multiple: true, default: NAMES },
      rounds: { type: 'string', default: '5' },
      seconds: { type: 'string', default: '3' },
      profile: { type: 'string' },
      'stock-only': { type: 'boolean', default: false },
    },
  });
  for (const name of ['rounds', 'seconds'] as const) {
    if (/^[1-9]\d?$/.test(values[name])) continue;
    throw new Error(`--${name} is "${values[name]}". Expected a whole number from 1 to 99.`);
  }
  for (const name of values.case) {
    if (NAMES.includes(name)) continue;
    throw new Error(`--case is "${name}". Expected one of ${NAMES.join(', ')}.`);
  }
  const withRebuild = values.case.includes(REBUILD.name);
  // A rebuild is compared with the rate at which the hot case logs events.
  const chosen = withRebuild ? [...values.case, 'hot'] : values.case;
  return {
    cases: CASES.filter(({ name }) => chosen.includes(name)),
    withRebuild,
    rounds: Number(values.rounds),
    seconds: Number(values.seconds),
    profile: values.profile,
    isStockOnly: values['stock-only'],
  };
}
