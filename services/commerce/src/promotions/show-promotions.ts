import { invalidField, ProblemError, toIsoTime } from '@holdfast/contracts';
import type { CampaignView, CouponView, Input, Page, PageRequest } from '@holdfast/contracts';
import type { PublicCampaign, Settings, Standing } from '@holdfast/contracts';
import { newestFirst, type Reader, type View } from '@holdfast/runtime/rules';
import { notRunning, sharedLimitReached, type Bounded, type Occasion } from './bounds.ts';
import { dayOf } from './calendar.ts';
import { allCampaigns, type Campaign } from './campaigns.ts';
import { campaignCounters, couponCounters, UNUSED, usesOn, type Counters } from './counters.ts';
import { couponOf, coupons, type Coupon } from './coupons.ts';
import { noSuchCampaign } from './manage-campaigns.ts';
import { noSuchCoupon } from './manage-coupons.ts';
import { campaignOf } from './roster-index.ts';

const STATUS_OF = {
  COUPON_INACTIVE: 'inactive',
  COUPON_NOT_STARTED: 'scheduled',
  COUPON_EXPIRED: 'ended',
} as const;

export async function showCampaign(
  reader: Reader,
  campaignId: string,
  settings: Settings,
): Promise<CampaignView> {
  const shown = await reader.read((view) => {
    const campaign = campaignOf(view, campaignId);
    return campaign && campaignView({ view, settings }, campaign);
  });
  if (!shown) throw new ProblemError(noSuchCampaign(campaignId));
  return shown;
}

export async function showCoupon(
  reader: Reader,
  couponId: string,
  settings: Settings,
): Promise<CouponView> {
  const shown = await reader.read((view) => {
    const coupon = couponOf(view, couponId);
    return coupon && couponView({ view, settings }, coupon);
  });
  if (!shown) throw new ProblemError(noSuchCoupon(couponId));
  return shown;
}

export function listCampaigns(
  reader: Reader,
  request: PageRequest,
  settings: Settings,
): Promise<Page<CampaignView>> {
  return pageOfRoster(reader, request, allCampaigns, (view, campaign) =>
    campaignView({ view, settings }, campaign),
  );
}

export function listActiveCampaigns(
  reader: Reader,
  request: PageRequest,
  settings: Settings,
): Promise<Page<PublicCampaign>> {
  const active = (view: View): Campaign[] =>
    allCampaigns(view).filter(
      (campaign) => statusOf({ view, settings }, campaign, campaignCounters) === 'active',
    );
  return pageOfRoster(reader, request, active, (_, campaign) => {
    const { id, name, description, requiresCoupon, startsAt, endsAt } = campaign;
    const { stackable, rules, reward } = campaign;
    const code = requiresCoupon ? null : campaign.code;
    const terms = { requiresCoupon, startsAt, endsAt, stackable, rules, reward };
    return { id, name, description, code, ...terms };
  });
}

export async function listCoupons(
  reader: Reader,
  { campaignId, code, ...request }: Input<'LIST_COUPONS'>,
  settings: Settings,
): Promise<Page<CouponView>> {
  const where = { ...(campaignId && { campaign_id: campaignId }), ...(code && { id: code }) };
  const { data, nextCursor } = await newestFirst(reader, coupons, where, request);
  return reader.read((view) => ({
    data: data.map((coupon) => couponView({ view, settings }, coupon)),
    nextCursor,
  }));
}

async function pageOfRoster<Shown>(
  reader: Reader,
  { limit, cursor }: PageRequest,
  listed: (view: View) => readonly Campaign[],
  show: (view: View, campaign: Campaign) => Shown,
): Promise<Page<Shown>> {
  if (cursor !== undefined && !/^\d{1,15}$/.test(cursor)) {
    throw new ProblemError(invalidField('cursor', "Expected a page's nextCursor"));
  }
  return reader.read((view) => {
    const left = listed(view).filter(({ sequence }) => sequence < Number(cursor ?? Infinity));
    const page = left.slice(-limit).reverse();
    const nextCursor = left.length > limit ? String(page.at(-1)?.sequence) : null;
    return { data: page.map((campaign) => show(view, campaign)), nextCursor };
  });
}

function campaignView(occasion: Occasion, campaign: Campaign): CampaignView {
  const { createdAtMs, sequence, ...terms } = campaign;
  return { ...terms, ...standingOf(occasion, campaign, campaignCounters) };
}

/** A coupon is no more usable than its campaign. */
function couponView(occasion: Occasion, coupon: Coupon): CouponView {
  const { createdAtMs, sequence, ...terms } = coupon;
  const own = standingOf(occasion, coupon, couponCounters);
  const campaign = campaignOf(occasion.view, coupon.campaignId);
  const inherited = campaign ? statusOf(occasion, campaign, campaignCounters) : 'inactive';
  return { ...terms, ...own, status: own.status === 'active' ? inherited : own.status };
}

function standingOf(occasion: Occasion, bounded: Campaign | Coupon, counters: Counters): Standing {
  const { view, settings } = occasion;
  const counter = view.get(counters.inAll, bounded.id) ?? UNUSED;
  return {
    id: bounded.id,
    status: statusOf(occasion, bounded, counters),
    uses: counter.uses,
    usesToday: usesOn(dayOf(view.nowMs, settings), counter),
    spent: counter.spent,
    createdAt: toIsoTime(bounded.createdAtMs),
  };
}

function statusOf(occasion: Occasion, bounded: Bounded, counters: Counters): Standing['status'] {
  const stopped = notRunning(bounded, occasion.view.nowMs);
  if (stopped) return STATUS_OF[stopped];
  return sharedLimitReached(occasion, bounded, counters) ? 'exhausted' : 'active';
}
