import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { basename } from 'node:path';

const KEPT_CHARACTERS = 1000;

/** Runs a program to its end. A failure carries the last of what it wrote to standard error. */
export async function runProgram(
  command: string,
  args: readonly string[],
  { input, ...options }: SpawnOptions & { input?: number } = {},
): Promise<void> {
  const program = spawn(command, args, {
    ...options,
    stdio: [input ?? 'ignore', 'ignore', 'pipe'],
  });
  let errors = '';
  program.stderr?.setEncoding('utf8').on('data', (text: string) => {
    errors = (errors + text).slice(-KEPT_CHARACTERS);
  });
  const [code] = (await once(program, 'close')) as [number | null];
  if (code !== 0) throw new Error(`${basename(command)} failed: ${errors.trim()}`);
}
