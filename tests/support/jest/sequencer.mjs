import { relative, sep } from 'node:path';
import Sequencer from '@jest/test-sequencer';

/** Folders under tests/ whose files start servers of their own, or run longest. */
const SLOWEST = ['startup', 'faults', 'demo', 'simulation', 'runtime', 'upgrades'];

/** Long files go first and quick ones last, so that no worker is left with a long one alone. */
export default class SlowestFirst extends Sequencer {
  sort(tests) {
    return tests.toSorted((one, other) => rankOf(one) - rankOf(other));
  }
}

function rankOf({ path, context }) {
  const [top, folder] = relative(context.config.rootDir, path).split(sep);
  if (top !== 'tests') return SLOWEST.length + 1;
  return SLOWEST.includes(folder) ? SLOWEST.indexOf(folder) : SLOWEST.length;
}
