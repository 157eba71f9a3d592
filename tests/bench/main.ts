import { reasonOf } from '@holdfast/runtime';
import { startBareExpress } from './bare-express.ts';
import { REBUILD, type Case } from './cases.ts';
import type { Contender } from './contender.ts';
import { startHoldfast, type Holdfast } from './holdfast.ts';
import { readOptions } from './options.ts';
import { profileInto, type Profiled } from './profiles.ts';
import { describeCase, describeRound, describeRun, type Comparison } from './report.ts';
import { loadRound, rebuildRound, type Round } from './rounds.ts';
import { requireDurability, startRowLock } from './row-lock.ts';

/** Each folds every log whole, however long the run has made them. */
const MAX_REBUILDS = 3;

interface Run {
  holdfast: Holdfast;
  rounds: number;
  seconds: number;
  profiled: Profiled;
  signal: AbortSignal;
}

async function compare(target: Case, baseline: Contender, run: Run): Promise<Comparison> {
  const { holdfast, rounds, seconds, profiled, signal } = run;
  const measure = async (contender: Contender, label: string) => {
    const round = await loadRound(contender, target, seconds, signal);
    console.error(`${target.name}, ${label}, ${contender.name}: ${describeRound(target, round)}`);
    return round;
  };
  await measure(holdfast, 'warm-up');
  await measure(baseline, 'warm-up');
  const [ours, theirs]: Round[][] = [[], []];
  await profiled(target.name, async () => {
    for (let round = 1; round <= rounds; round++) {
      ours.push(await measure(holdfast, `round ${round}`));
      theirs.push(await measure(baseline, `round ${round}`));
    }
  });
  return {
    target,
    holdfast: { name: holdfast.name, rounds: ours },
    baseline: { name: baseline.name, rounds: theirs },
  };
}

async function compareRebuild(hot: Comparison, run: Run): Promise<Comparison> {
  const rounds: Round[] = [];
  await run.profiled(REBUILD.name, async () => {
    while (rounds.length < Math.min(run.rounds, MAX_REBUILDS)) {
      const round = await rebuildRound(run.holdfast, run.signal);
      console.error(`rebuild, round ${rounds.push(round)}: ${describeRound(REBUILD, round)}`);
    }
  });
  const live = hot.holdfast.rounds.map(({ events, seconds, cpu }) => ({
    count: events!,
    seconds,
    cpu,
  }));
  return {
    target: REBUILD,
    holdfast: { name: 'Rebuild', rounds },
    baseline: { name: 'Live', rounds: live },
  };
}

async function benchmark(signal: AbortSignal) {
  const { cases, withRebuild, profile, isStockOnly, ...length } = readOptions();
  const profiled = profileInto(profile, signal);
  const holdfast = await startHoldfast(signal, isStockOnly);
  const run = { ...length, holdfast, profiled, signal };
  const starts = {
    rowLock: () => startRowLock(holdfast.databaseUrl),
    bareExpress: startBareExpress,
  };
  const baselines: Partial<Record<Case['baseline'], Contender>> = {};
  const comparisons: Comparison[] = [];
  const note = (comparison: Comparison) => {
    comparisons.push(comparison);
    console.log(`\n${describeCase(comparison)}\n`);
  };
  try {
    await requireDurability(holdfast.databaseUrl);
    for (const target of cases) {
      const baseline = (baselines[target.baseline] ??= await starts[target.baseline]());
      note(await compare(target, baseline, run));
    }
    const hot = comparisons.find(({ target }) => target.name === 'hot');
    if (withRebuild) note(await compareRebuild(hot!, run));
    console.log(describeRun(comparisons));
    if (profile) console.log(`The profiles are in ${profile}. Taking them has skewed the figures.`);
  } finally {
    for (const baseline of Object.values(baselines)) await baseline.stop();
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
