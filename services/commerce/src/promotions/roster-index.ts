import type { View } from '@holdfast/runtime/rules';
import type { BasketLine } from '../pricing/price-lines.ts';
import { allCampaigns, type Campaign } from './campaigns.ts';

/** The rules that pick lines, each with the field of a product that it looks at. */
const LINE_RULES = [
  ['productIds', 'productId'],
  ['categories', 'category'],
  ['brands', 'brand'],
  ['vendors', 'vendor'],
] as const;

type Field = (typeof LINE_RULES)[number][1];

interface RosterIndex {
  byId: Map<string, Campaign>;
  /** Campaigns that need no coupon: those for any line, and the others by their first rule. */
  general: Campaign[];
  byValue: Record<Field, Map<string | null, Campaign[]>>;
}

const indexes = new WeakMap<readonly Campaign[], RosterIndex>();

export function campaignOf(view: View, campaignId: string): Campaign | undefined {
  return indexOf(view).byId.get(campaignId);
}

/** The campaigns that these lines might earn without a coupon, in the order to try them. */
export function automaticCampaigns(view: View, lines: readonly BasketLine[]): readonly Campaign[] {
  const { general, byValue } = indexOf(view);
  const found = new Set<Campaign>();
  for (const { product } of lines) {
    for (const [, field] of LINE_RULES) {
      for (const campaign of byValue[field].get(product[field]) ?? []) found.add(campaign);
    }
  }
  return found.size === 0 ? general : [...general, ...found].sort(byPrecedence);
}

export function byPrecedence(one: Campaign, other: Campaign): number {
  return (
    other.priority - one.priority ||
    Number(other.requiresCoupon) - Number(one.requiresCoupon) ||
    one.sequence - other.sequence
  );
}

/** The lines that meet all of a campaign's rules on products; null if it has no such rule. */
export function linesMeant({ rules }: Campaign, lines: readonly BasketLine[]): BasketLine[] | null {
  let meant: BasketLine[] | null = null;
  for (const [rule, field] of LINE_RULES) {
    const values: readonly (string | null)[] | undefined = rules[rule];
    if (values) meant = (meant ?? lines).filter(({ product }) => values.includes(product[field]));
  }
  return meant;
}

function indexOf(view: View): RosterIndex {
  const campaigns = allCampaigns(view);
  let index = indexes.get(campaigns);
  if (!index) {
    index = indexed(campaigns);
    indexes.set(campaigns, index);
  }
  return index;
}

function indexed(campaigns: readonly Campaign[]): RosterIndex {
  const index: RosterIndex = {
    byId: new Map(campaigns.map((campaign) => [campaign.id, campaign])),
    general: [],
    byValue: { productId: new Map(), category: new Map(), brand: new Map(), vendor: new Map() },
  };
  const automatic = campaigns.filter(({ active, requiresCoupon }) => active && !requiresCoupon);
  for (const campaign of automatic.sort(byPrecedence)) {
    const first = LINE_RULES.find(([rule]) => campaign.rules[rule]);
    if (!first) {
      index.general.push(campaign);
      continue;
    }
    const byValue = index.byValue[first[1]];
    for (const value of campaign.rules[first[0]] ?? []) {
      const sharing = byValue.get(value);
      if (sharing) sharing.push(campaign);
      else byValue.set(value, [campaign]);
    }
  }
  return index;
}
