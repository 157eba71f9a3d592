import type { CampaignView } from '@holdfast/contracts';
import { Megaphone, Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { path, queryString } from '../../api/api.ts';
import { useLivePage } from '../../api/live.ts';
import { Button, Card, Empty, Loaded, PageHeader, Table, type Column } from '../../ui/index.ts';
import { CampaignDialog } from './campaign-dialog.tsx';
import { RewardWords } from './reward.tsx';
import { PromotionActions, STANDING_COLUMNS } from './standing.tsx';

const COLUMNS: Column<CampaignView>[] = [
  {
    heading: 'Campaign',
    cell: ({ id, name, code, requiresCoupon }) => (
      <>
        <strong>{name}</strong>
        <div className="muted small">
          {code} ·{' '}
          {requiresCoupon ? (
            <Link href={`/coupons${queryString({ campaignId: id })}`}>By coupon</Link>
          ) : (
            'Automatic'
          )}
        </div>
      </>
    ),
  },
  { heading: 'Reward', wide: true, cell: ({ reward }) => <RewardWords reward={reward} /> },
  ...STANDING_COLUMNS,
];

export function CampaignsPage(): ReactNode {
  const { page, paging } = useLivePage<CampaignView>('/v1/admin/campaigns', {
    query: { limit: 25 },
  });
  const [editing, edit] = useState<{ campaign?: CampaignView } | null>(null);
  const actions: Column<CampaignView> = {
    heading: 'Actions',
    numeric: true,
    wide: true,
    cell: (campaign) => (
      <PromotionActions
        promotion={campaign}
        name={campaign.name}
        route={path`/v1/admin/campaigns/${campaign.id}`}
        onEdit={() => edit({ campaign })}
      />
    ),
  };
  return (
    <>
      <PageHeader
        title="Campaigns"
        description="Discounts and gifts, with what each has given away."
        actions={
          <Button variant="primary" icon={Plus} onClick={() => edit({})}>
            New campaign
          </Button>
        }
      />
      <Card flush>
        <Loaded query={page}>
          {({ data }) => (
            <Table
              label="Campaigns"
              columns={[...COLUMNS, actions]}
              rows={data}
              keyOf={({ id }) => id}
              paging={paging}
              empty={
                <Empty icon={Megaphone} title="No campaigns yet">
                  A campaign applies by itself, or only with a coupon.
                </Empty>
              }
            />
          )}
        </Loaded>
      </Card>
      {editing && <CampaignDialog {...editing} onClose={() => edit(null)} />}
    </>
  );
}
