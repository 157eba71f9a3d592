import type { components } from './hooks.generated.ts';

type Sides = components['schemas']['hooks'];

/** Returning nothing changes nothing. */
type Hook<Context, Result> = (
  context: Context,
  call: { signal: AbortSignal },
) => Result | undefined | Promise<Result | undefined>;

/** What a shop's hooks module may export, as in `@type {Hooks['computeVat']}`. */
export type Hooks = { [Name in keyof Sides]: Hook<Sides[Name]['context'], Sides[Name]['result']> };
