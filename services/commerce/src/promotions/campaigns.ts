import type { CampaignTerms } from '@holdfast/contracts';
import { defineTable, rowId, type View } from '@holdfast/runtime/rules';

export interface Campaign extends CampaignTerms {
  id: string;
  createdAtMs: number;
  sequence: number;
}

const THE_ROSTER = rowId();
const NONE: readonly Campaign[] = [];

/** Every campaign's terms, oldest first. Only an operator changes it, so it stays in memory. */
export const campaignRoster = defineTable<{ campaigns: readonly Campaign[] }>({
  name: 'campaign_roster',
  opens: { CAMPAIGN_SET: () => ({ campaigns: NONE }) },
  evolve: {
    CAMPAIGN_SET: ({ campaigns }, { campaignId: id, terms }, { timestamp, position }) => ({
      campaigns: campaigns.some((each) => each.id === id)
        ? campaigns.map((each) => (each.id === id ? { ...each, ...terms } : each))
        : [...campaigns, { id, ...terms, createdAtMs: timestamp, sequence: position }],
    }),
    CAMPAIGN_DELETED: ({ campaigns }, { campaignId }) => ({
      campaigns: campaigns.filter(({ id }) => id !== campaignId),
    }),
  },
});

export function allCampaigns(view: View): readonly Campaign[] {
  return view.get(campaignRoster, THE_ROSTER)?.campaigns ?? NONE;
}
