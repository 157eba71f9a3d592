import { prepare } from '../../scripts/prepare.mjs';
import { projectRoot } from '../../scripts/project.mjs';
import usual from '../../jest.config.mjs';

await prepare();
// Imported late, since a fresh clone does not have it before the line above.
const { runCLI } = await import('jest');

const { extensionsToTreatAsEsm, transform, testEnvironment } = usual.projects.find(
  ({ displayName }) => displayName === 'servers',
);
const servers = { extensionsToTreatAsEsm, transform, testEnvironment };
// Each stack starts its own, so there are none to share.
process.env.HOLDFAST_TEST_SERVERS = '{}';
const testMatch = ['<rootDir>/tests/faults/whole-set.ts'];
const config = JSON.stringify({ ...servers, rootDir: projectRoot, testMatch });
const testNamePattern = process.argv.slice(2).join('|');
const options = { config, testNamePattern, testTimeout: 600_000, runInBand: true, verbose: true };
const { results } = await runCLI(options, [projectRoot]);
const hasRun = results.numPassedTests + results.numFailedTests > 0;
if (!hasRun) console.error(`No fault ran for "${testNamePattern}". docs/evidence.md names them.`);
process.exitCode = results.success && hasRun ? 0 : 1;
