import type { CampaignView, CouponView, Page } from '@holdfast/contracts';
import { useQuery } from '@tanstack/react-query';
import { Plus, SearchX, Ticket } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { api, path } from '../../api/api.ts';
import { useLivePage } from '../../api/live.ts';
import { useAddressState, useSettlingAddressState } from '../../shell/address.ts';
import { Button, Card, Empty, ErrorNote, Loaded, PageHeader } from '../../ui/index.ts';
import { SearchField, Table, type Column } from '../../ui/index.ts';
import { CouponDialog } from './coupon-dialog.tsx';
import { PromotionActions, STANDING_COLUMNS } from './standing.tsx';

export function CouponsPage(): ReactNode {
  const code = useSettlingAddressState('code');
  const [campaignId, setCampaignId] = useAddressState('campaignId');
  const query = { code: code.settled.trim(), campaignId, limit: 25 };
  const { page, paging } = useLivePage<CouponView>('/v1/admin/coupons', { query });
  const campaigns = useQuery({ queryKey: ['live', 'campaigns'], queryFn: readCampaigns });
  const unlockable = (campaigns.data ?? []).filter(
    ({ id, requiresCoupon }) => requiresCoupon && (campaignId === '' || id === campaignId),
  );
  const [editing, edit] = useState<{ coupon?: CouponView } | null>(null);
  return (
    <>
      <PageHeader
        title="Coupons"
        description="Codes that unlock a campaign."
        actions={
          <Button
            variant="primary"
            icon={Plus}
            disabled={unlockable.length === 0}
            onClick={() => edit({})}
          >
            New coupon
          </Button>
        }
      />
      <div className="row toolbar">
        <SearchField label="Find by the whole code" value={code.value} onChange={code.set} />
        {campaignId && <Button onClick={() => setCampaignId('')}>Show every campaign’s</Button>}
      </div>
      <ErrorNote error={campaigns.error} />
      <Card flush>
        <Loaded query={page}>
          {({ data }) => (
            <Table
              label="Coupons"
              columns={columnsOf(campaigns.data, (coupon) => edit({ coupon }))}
              rows={data}
              keyOf={({ id }) => id}
              paging={paging}
              empty={
                query.code ? (
                  <Empty icon={SearchX} title="No coupon has this code" />
                ) : (
                  <NoCoupons />
                )
              }
            />
          )}
        </Loaded>
      </Card>
      {editing && <CouponDialog {...editing} campaigns={unlockable} onClose={() => edit(null)} />}
    </>
  );
}

function columnsOf(
  campaigns: CampaignView[] | undefined,
  edit: (coupon: CouponView) => void,
): Column<CouponView>[] {
  const nameOf = ({ campaignId }: CouponView): string | undefined =>
    campaigns && (campaigns.find(({ id }) => id === campaignId)?.name ?? 'Deleted');
  return [
    { heading: 'Code', cell: ({ code }) => <strong>{code}</strong> },
    { heading: 'Campaign', wide: true, cell: nameOf },
    ...STANDING_COLUMNS,
    {
      heading: 'Actions',
      numeric: true,
      wide: true,
      cell: (coupon) => (
        <PromotionActions
          promotion={coupon}
          name={coupon.code}
          route={path`/v1/admin/coupons/${coupon.id}`}
          onEdit={() => edit(coupon)}
        />
      ),
    },
  ];
}

function NoCoupons(): ReactNode {
  return (
    <Empty icon={Ticket} title="No coupons yet">
      Each needs a <Link href="/campaigns">campaign</Link> that applies only with a coupon.
    </Empty>
  );
}

/** A shop's limit of campaigns keeps this to two pages. */
async function readCampaigns(): Promise<CampaignView[]> {
  const campaigns: CampaignView[] = [];
  let cursor: string | null = null;
  do {
    const page: Page<CampaignView> = await api('/v1/admin/campaigns', {
      query: { limit: 500, cursor },
    });
    campaigns.push(...page.data);
    cursor = page.nextCursor;
  } while (cursor !== null);
  return campaigns;
}
