import { event, PROMOTION_LIMITS, unknownProduct } from '@holdfast/contracts';
import type { CampaignTerms, Input, Problem } from '@holdfast/contracts';
import type { Decision, Draft } from '@holdfast/runtime/rules';
import { productIdOf } from '../catalog/products.ts';
import { backwardDates, NO_BOUNDS } from './bounds.ts';
import { allCampaigns } from './campaigns.ts';
import { changed } from './changed.ts';
import { campaignOf } from './roster-index.ts';

const DEFAULTS = {
  description: null,
  requiresCoupon: false,
  priority: 0,
  stackable: false,
  rules: {},
  ...NO_BOUNDS,
};

/** Each command results in the campaign's id. */
export function createCampaign(draft: Draft, input: Input<'CREATE_CAMPAIGN'>): Decision<string> {
  const { name, code, reward } = input;
  const campaigns = allCampaigns(draft);
  if (campaigns.some((campaign) => campaign.code === code)) {
    const detail = `A campaign has the code ${JSON.stringify(code)} already. Choose another.`;
    return { problem: { code: 'CODE_TAKEN', detail } };
  }
  if (campaigns.length >= PROMOTION_LIMITS.campaigns) {
    return { problem: tooMany(`A shop may have ${PROMOTION_LIMITS.campaigns} campaigns`) };
  }
  const terms = changed<CampaignTerms>({ name, code, reward, ...DEFAULTS }, input);
  return setCampaign(draft, draft.newId(), terms);
}

export function changeCampaign(
  draft: Draft,
  { campaignId, changes }: Input<'CHANGE_CAMPAIGN'>,
): Decision<string> {
  const campaign = campaignOf(draft, campaignId);
  if (!campaign) return { problem: noSuchCampaign(campaignId) };
  const { id, createdAtMs, sequence, ...terms } = campaign;
  return setCampaign(draft, id, changed(terms, changes));
}

export function deleteCampaign(
  draft: Draft,
  { campaignId }: Input<'DELETE_CAMPAIGN'>,
): Decision<string> {
  if (!campaignOf(draft, campaignId)) return { problem: noSuchCampaign(campaignId) };
  draft.record(event('CAMPAIGN_DELETED', { campaignId }));
  return { result: campaignId };
}

export function noSuchCampaign(campaignId: string): Problem {
  return { code: 'NOT_FOUND', detail: `No campaign has the id ${JSON.stringify(campaignId)}.` };
}

function setCampaign(draft: Draft, campaignId: string, written: CampaignTerms): Decision<string> {
  const unknown: string[] = [];
  const terms = withProductIds(written, (name) => {
    const productId = productIdOf(draft, name);
    if (productId === undefined) unknown.push(name);
    return productId ?? name;
  });
  const problem =
    backwardDates(terms) ??
    (unknown[0] === undefined ? overfull(draft, campaignId, terms) : unknownProduct(unknown[0]));
  if (problem) return { problem };
  draft.record(event('CAMPAIGN_SET', { campaignId, terms }));
  return { result: campaignId };
}

/** A SKU or a barcode may stand for an id. */
function withProductIds(terms: CampaignTerms, idOf: (name: string) => string): CampaignTerms {
  const { rules, reward } = terms;
  return {
    ...terms,
    rules: rules.productIds ? { ...rules, productIds: rules.productIds.map(idOf) } : rules,
    reward: reward.type === 'gift' ? { ...reward, productId: idOf(reward.productId) } : reward,
  };
}

/** Terms that do not grow always fit, so that a campaign can be switched off in a full roster. */
function overfull(draft: Draft, campaignId: string, terms: CampaignTerms): Problem | null {
  const before = JSON.stringify(campaignOf(draft, campaignId) ?? null).length;
  const growth = JSON.stringify(terms).length - before;
  const { rosterLength } = PROMOTION_LIMITS;
  if (growth <= 0 || JSON.stringify(allCampaigns(draft)).length + growth <= rosterLength)
    return null;
  return tooMany(`The terms of all campaigns may take ${rosterLength} characters`);
}

function tooMany(limit: string): Problem {
  return { code: 'TOO_MANY_CAMPAIGNS', detail: `${limit}. Delete some that have ended.` };
}
