import type { ListingView } from '@holdfast/contracts';
import { ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLivePage } from '../../api/live.ts';
import { useAddressState } from '../../shell/address.ts';
import { Ago, Card, Empty, Facts, Filters, Loaded, PageHeader, Pager } from '../../ui/index.ts';
import { flatten, fullName, useCategoryTree, type PlacedCategory } from './category-tree.ts';
import { ListingDetails, STATUSES } from './listing-details.tsx';
import { Review } from './review.tsx';
import { WithMarketplace } from './with-marketplace.tsx';

const FILTERS = Object.fromEntries(
  Object.entries(STATUSES)
    .filter(([status]) => status !== 'deleted')
    .map(([status, { label }]) => [status, label]),
);

export function ModerationPage(): ReactNode {
  return (
    <>
      <PageHeader title="Moderation" description="Buyers see a listing once you approve it." />
      <WithMarketplace>
        <Listings />
      </WithMarketplace>
    </>
  );
}

function Listings(): ReactNode {
  const [chosen, choose] = useAddressState('status');
  const status = chosen || 'pending_review';
  const { page, paging } = useLivePage<ListingView>('/v1/listings', {
    query: { status, limit: 10 },
  });
  const categories = flatten(useCategoryTree().data?.data ?? []);
  const nothing = status === 'pending_review' ? 'Nothing awaits review' : 'No such listings';
  return (
    <>
      <Filters label="Status" options={FILTERS} value={status} onChange={choose} />
      <Loaded query={page}>
        {({ data }) =>
          data.length === 0 ? (
            <Card flush>
              <Empty icon={ShieldCheck} title={nothing} />
            </Card>
          ) : (
            data.map((listing) => (
              <Card key={listing.id} title={listing.title} actions={<Review listing={listing} />}>
                <ListingDetails listing={listing}>
                  <Facts facts={factsOf(listing, categories)} />
                </ListingDetails>
              </Card>
            ))
          )
        }
      </Loaded>
      <Pager {...paging} />
    </>
  );
}

/** With all else that the seller wrote, as any of it may be why the listing should be denied. */
function factsOf(listing: ListingView, categories: PlacedCategory[]): [string, ReactNode][] {
  const { owner, createdAt, categoryId, subcategoryId, contact, attributes } = listing;
  const category = categories.find(({ id }) => id === (subcategoryId ?? categoryId));
  const facts: [string, ReactNode][] = [
    ['Seller', owner.replace(/^customer:/, '')],
    ['Listed', <Ago key="listed" at={createdAt} />],
    ['Category', category && fullName(category)],
    [
      'Kind',
      [listing.listingType, listing.condition?.replace('_', ' ')].filter(Boolean).join(', '),
    ],
    [
      'Contact',
      Object.values(contact ?? {})
        .filter(Boolean)
        .join(' · '),
    ],
    ...Object.entries(attributes).map(([name, value]): [string, string] => [name, String(value)]),
    ["Moderator's reason", listing.reviewReason],
  ];
  return facts.filter(([, value]) => Boolean(value));
}
