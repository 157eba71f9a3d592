import { readOptions, type ReadOptions } from '@holdfast/contracts';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { z } from 'zod';

/** Adds a flag for each option that settles an ambiguous file, or only for those that are named. */
export function addReadFlags(
  command: Command,
  names: readonly (keyof ReadOptions)[] = readOptions.keyof().options,
): Command {
  for (const name of names) {
    const schema = readOptions.shape[name].unwrap();
    const flag = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    const value = schema instanceof z.ZodEnum ? schema.options.join('|') : 'text';
    const option = new Option(`--${flag} <${value}>`, schema.description).argParser((written) => {
      const { error } = schema.safeParse(written);
      if (error) throw new InvalidArgumentError(`${error.issues[0]?.message ?? error.message}.`);
      return written;
    });
    command.addOption(option.helpGroup('Reading the file:'));
  }
  return command;
}

/** Picks the read options out of all the flags that a command was given. */
export function readOptionsOf(flags: object): ReadOptions {
  return z.object(readOptions.shape).parse(flags);
}
