import { startLean } from './lean-start.ts';
import { exitWithFailure } from './lifetime.ts';
import { program } from './program.ts';

// A reader that has gone, such as `head`, must not cut a clean stop short.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

startLean();
await program.parseAsync().catch(exitWithFailure);
