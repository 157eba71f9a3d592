import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { reasonOf } from '@holdfast/runtime';
import type { Contender } from './contender.ts';
import { startHoldfast } from './holdfast.ts';
import { addToCarts } from './load.ts';
import { describeResults, describeRound, type Result } from './report.ts';
import { requireDurability, startRowLock } from './row-lock.ts';

const FIRST_ADDS = 2_000;
/** Lets what one server still has to write or publish end before the other is measured. */
const PAUSE_MS = 1_000;

function readOptions() {
  const { values } = parseArgs({
    options: {
      rounds: { type: 'string', default: '5' },
      seconds: { type: 'string', default: '5' },
    },
  });
  for (const [name, value] of Object.entries(values)) {
    if (/^[1-9]\d?$/.test(value)) continue;
    throw new Error(`--${name} is "${value}". Expected a whole number from 1 to 99.`);
  }
  return { rounds: Number(values.rounds), seconds: Number(values.seconds) };
}

/** Sizes each round from the pace of the one before, and checks the stock after it. */
function trial(contender: Contender, seconds: number, signal: AbortSignal) {
  const result: Result = { name: contender.name, rounds: [], adds: 0 };
  let count = FIRST_ADDS;
  async function run(label: string) {
    const round = await addToCarts(contender, count, signal);
    count = round.perSecond * seconds;
    result.adds += round.adds;
    const held = await contender.heldUnits();
    if (held !== result.adds) {
      throw new Error(`${contender.name} holds ${held} units after ${result.adds} adds.`);
    }
    console.error(`${label}, ${contender.name}: ${describeRound(round)}`);
    await sleep(PAUSE_MS, undefined, { signal });
    return round;
  }
  return { result, run };
}

async function benchmark(signal: AbortSignal) {
  const { rounds, seconds } = readOptions();
  const holdfast = await startHoldfast(signal);
  let rowLock: Contender | undefined;
  try {
    await requireDurability(holdfast.databaseUrl);
    rowLock = await startRowLock(holdfast.databaseUrl);
    const trials = [trial(holdfast, seconds, signal), trial(rowLock, seconds, signal)] as const;
    for (const label of ['Finding the pace', 'Warm-up']) {
      for (const { run } of trials) await run(label);
    }
    for (let round = 1; round <= rounds; round++) {
      for (const { run, result } of trials) result.rounds.push(await run(`Round ${round}`));
    }
    console.log(describeResults(trials[0].result, trials[1].result));
  } finally {
    await rowLock?.stop();
    await holdfast.stop();
  }
}

const interruption = new AbortController();
for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => interruption.abort());
try {
  await benchmark(interruption.signal);
} catch (error) {
  console.error(`bench: ${reasonOf(error)}`);
  process.exitCode = 1;
}
