import { describeIssues, HOOKS, ProblemError } from '@holdfast/contracts';
import type { HookContext, HookName, HookResult, HookSettings } from '@holdfast/contracts';
import { reasonOf, unavailable, type Logger } from '@holdfast/runtime';
import { HookThread, HookTimeout } from './hook-thread.io.ts';

/** Unlike a failure, it is the request's answer, and is kept for repeats. */
export class Refusal extends ProblemError {}

/** The hooks that a shop has. Nothing that they return gets past here unchecked. */
export class ShopHooks {
  constructor(
    private readonly names: readonly string[],
    private readonly thread: HookThread,
    private readonly logger: Logger,
  ) {}

  has(...names: HookName[]): boolean {
    return names.some((name) => this.names.includes(name));
  }

  /** A hook that the shop lacks changes nothing. It throws a Refusal, or a 503 for a failure. */
  async run<Name extends HookName>(
    name: Name,
    context: HookContext<Name>,
  ): Promise<Partial<HookResult<Name>>> {
    if (!this.has(name)) return {};
    const returned = await this.thread.call(name, context).catch((error: unknown) => {
      // What a hook throws may name the shop's own systems, so only the log has it.
      const what = error instanceof HookTimeout ? 'took too long' : 'failed';
      throw this.failure(name, what, reasonOf(error));
    });
    const { data, error } = HOOKS[name].result.safeParse(returned ?? {});
    if (error) throw this.badResult(name, describeIssues(error));
    if ('refuse' in data && data.refuse !== undefined) {
      throw new Refusal({ code: 'REFUSED_BY_SHOP', detail: data.refuse });
    }
    return data as HookResult<Name>;
  }

  badResult(name: HookName, fault: string): ProblemError {
    return this.failure(name, `gave a bad result (${fault.slice(0, 500)})`, fault);
  }

  private failure(hook: HookName, what: string, reason: string): ProblemError {
    this.logger.error({ hook, reason: reason.slice(0, 2000) }, 'A hook failed');
    return new ProblemError(unavailable(`The shop's ${hook} hook ${what}. Nothing was changed.`));
  }
}

export async function loadHooks(settings: HookSettings, logger: Logger): Promise<ShopHooks> {
  const thread = new HookThread(settings);
  try {
    const exported = await thread.exports();
    requireHooks(exported);
    return new ShopHooks(Object.keys(exported), thread, logger);
  } catch (cause) {
    thread.stop();
    throw new Error(`hooks.module: Cannot use ${settings.module}. ${reasonOf(cause)}`, { cause });
  }
}

function requireHooks(exported: Record<string, string>): void {
  const expected = `Export functions by these names only: ${Object.keys(HOOKS).join(', ')}.`;
  if (Object.keys(exported).length === 0) throw new Error(`It exports nothing. ${expected}`);
  for (const [name, type] of Object.entries(exported)) {
    if (!Object.hasOwn(HOOKS, name)) throw new Error(`"${name}" is no hook. ${expected}`);
    if (type !== 'function') throw new Error(`Expected ${name} to be a function, not ${type}.`);
  }
}
