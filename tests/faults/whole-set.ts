import { afterAll, expect, test } from '@jest/globals';
import { expectToSurvive, type Figures } from './fault-run.ts';
import { CLUSTER_FAULTS, FAULTS, type Fault } from './faults.ts';
import { REQUEST_TIMEOUT_MS, startStack, type Stack } from './stack.ts';

/** For the timer's own lateness, on a machine that also runs the shop and its servers. */
const TIMEOUT_MARGIN_MS = 1000;

const seconds = (ms?: number) => (ms === undefined ? '' : `${(ms / 1000).toFixed(1)} s`);
const COLUMNS: Record<string, (figures: Figures) => string | number> = {
  Acknowledged: ({ acknowledged }) => acknowledged,
  Lost: ({ lost }) => lost,
  Doubled: ({ doubled }) => doubled,
  Oversold: ({ oversold }) => oversold,
  '503s': ({ unavailable }) => unavailable,
  Slowest: ({ slowestMs }) => seconds(slowestMs),
  Takeover: ({ takeoverMs }) => seconds(takeoverMs),
  Recovery: ({ recoveryMs }) => seconds(recoveryMs),
};

function printRow([name, ...cells]: (string | number)[]) {
  const widths = Object.keys(COLUMNS).map(({ length }) => Math.max(length, 6));
  const padded = cells.map((cell, index) => String(cell).padStart(widths[index]));
  process.stdout.write(`| ${[String(name).padEnd(31), ...padded].join(' | ')} |\n`);
}

let current: { stack: Stack; redundant: boolean } | undefined;
let hasHeading = false;

/** One stack serves fault after fault, until a run fails and may have left it broken. */
async function run(name: string, fault: Fault, redundant: boolean) {
  if (!hasHeading) printRow(['Fault', ...Object.keys(COLUMNS)]);
  hasHeading = true;
  if (current?.redundant !== redundant) await closeStack();
  current ??= { stack: await startStack({ redundant }), redundant };
  return expectToSurvive(current.stack, fault, {
    hasSubscriber: name !== 'wipe-broker',
    report: (figures) => printRow([name, ...Object.values(COLUMNS).map((cell) => cell(figures))]),
  }).catch(async (error) => {
    process.stderr.write(`${name} failed: ${error.stack}\n`);
    await closeStack().catch(() => undefined);
    throw error;
  });
}

async function closeStack() {
  const closing = current?.stack.close();
  current = undefined;
  await closing;
}

afterAll(closeStack);

test.each(Object.entries({ ...FAULTS, ...CLUSTER_FAULTS }))('%s', async (name, fault) => {
  const { slowestMs, unreachable } = await run(name, fault, name in CLUSTER_FAULTS);
  expect(slowestMs).toBeLessThan(REQUEST_TIMEOUT_MS + TIMEOUT_MARGIN_MS);
  expect(unreachable > 0).toBe(name.endsWith('kill-gateway'));
});
