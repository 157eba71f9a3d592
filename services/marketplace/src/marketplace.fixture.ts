import { settingsSchema } from '@holdfast/contracts';
import type { NewEvent, NewListing, Settings, Viewer, WrittenSettings } from '@holdfast/contracts';
import { RuleBench } from '@holdfast/runtime/testing';
import { listings } from './listings/listings.ts';
import { createService } from './service.ts';

export const DAY_MS = 86_400_000;

export function customer(owner: string): Viewer {
  return { owner, isSignedIn: true, isModerator: false, isAdmin: false };
}

export const seller = customer('seller');
export const guest = { ...customer('guest'), isSignedIn: false };
export const moderator = { ...customer('moderator'), isModerator: true };
export const admin = { ...moderator, owner: 'operator', isAdmin: true };

export const typesOf = (events: NewEvent[]) => events.map(({ type }) => type);

/** A command's whole effect when it is refused with this code. */
export function refused(code: string, naming = '') {
  const problem = expect.objectContaining({ code, detail: expect.stringContaining(naming) });
  return { decision: { problem }, events: [] };
}

/** The marketplace service, with payments on. The test answers for the other services. */
export class Marketplace extends RuleBench {
  readonly settings: Settings;

  constructor(marketplace: WrittenSettings['marketplace'] = {}, others: WrittenSettings = {}) {
    const settings = settingsSchema.parse({
      payments: { enabled: true },
      ...others,
      marketplace: { enabled: true, ...marketplace },
    });
    super(createService(settings));
    this.settings = settings;
  }

  /** The id of a new listing in review. */
  pending(terms: Partial<NewListing> = {}, by = seller): string {
    const input = { ...by, terms: { title: 'Bicycle', price: 1000, ...terms } };
    const { decision } = this.command('CREATE_LISTING', input);
    if (decision && 'result' in decision) return decision.result as string;
    throw new Error(`The listing was refused: ${JSON.stringify(decision)}`);
  }

  /** The id of a new, approved listing. */
  active(terms: Partial<NewListing> = {}, by = seller): string {
    const listingId = this.pending(terms, by);
    this.command('REVIEW_LISTING', { ...admin, listingId, decision: 'approve' });
    return listingId;
  }

  listing(listingId: string) {
    return this.get(listings, listingId)!;
  }
}
