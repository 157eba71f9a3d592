import type { Settings } from '@holdfast/contracts';
import { OUTDATED } from '@holdfast/runtime/rules';
import type { PreparedRule, Reader, View } from '@holdfast/runtime/rules';
import { carts } from '../carts/carts.ts';
import { Refusal, type ShopHooks } from './shop-hooks.io.ts';

/** What hooks were told. Their results count only while all of it is still so. */
export class Premises {
  private readonly facts: { factOf: (view: View) => unknown; json: string }[] = [];

  constructor(private readonly reader: Reader) {}

  async read<Fact>(factOf: (view: View) => Fact): Promise<Fact> {
    const fact = await this.reader.read(factOf);
    this.facts.push({ factOf, json: JSON.stringify(fact) });
    return fact;
  }

  holdIn(view: View): boolean {
    // All are read before any is judged, so that their rows are loaded together.
    return (
      this.facts.filter(({ factOf, json }) => JSON.stringify(factOf(view)) !== json).length === 0
    );
  }
}

export interface Shop {
  hooks: ShopHooks;
  settings: Settings;
}

/** One round of hooks for one request. */
export interface Consultation extends Shop {
  premises: Premises;
}

/** Makes the rule that `consult` gives, or its refusal, depend on all that it has read. */
export async function onPremises(
  reader: Reader,
  cartOwner: string | null,
  consult: (premises: Premises) => Promise<PreparedRule>,
): Promise<PreparedRule> {
  const premises = new Premises(reader);
  const rule = await consult(premises).catch((error: unknown): PreparedRule => {
    if (error instanceof Refusal) return () => ({ problem: error.problem });
    throw error;
  });
  return (draft, ticket) => {
    const inFlight = cartOwner === null ? null : draft.get(carts, cartOwner)?.request;
    if (inFlight) return { waitFor: inFlight.ticket };
    return premises.holdIn(draft) ? rule(draft, ticket) : OUTDATED;
  };
}
