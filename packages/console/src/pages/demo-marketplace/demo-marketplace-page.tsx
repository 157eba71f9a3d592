import '../demo/demo.css';
import type { ListingView } from '@holdfast/contracts';
import { Gavel, Sparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { path } from '../../api/api.ts';
import { useAction, useLive } from '../../api/live.ts';
import { useAddressState } from '../../shell/address.ts';
import { Ago, Button, Card, Empty, ErrorNote, Facts, Note, PageHeader } from '../../ui/index.ts';
import { ListingDetails } from '../marketplace/listing-details.tsx';
import { WithMarketplace } from '../marketplace/with-marketplace.tsx';
import { SeatCard, useSeats, type Customer, type Seat } from './customers.tsx';
import { createSamples } from './samples.ts';
import { Search } from './search.tsx';
import { CustomerCart, Trader } from './trader.tsx';

export function DemoMarketplacePage(): ReactNode {
  return (
    <>
      <PageHeader
        title="Demo marketplace"
        description="Two customers search, bid against each other and haggle."
        back={{ href: '/demo', label: 'Demo shop' }}
      />
      <WithMarketplace>
        <Note tone="warning">
          <strong>Listings, bids and offers made here are real.</strong> Your customers can see the
          samples. New listings wait under <Link href="/moderation">Moderation</Link>.
        </Note>
        <Market />
      </WithMarketplace>
    </>
  );
}

function Market(): ReactNode {
  const seats = useSeats();
  const [listingId, choose] = useAddressState('listing');
  const query = useLive<ListingView>(path`/v1/listings/${listingId}`, {
    enabled: listingId !== '',
  });
  const listing = query.isPlaceholderData ? undefined : query.data;
  return (
    <>
      <div className="columns">
        <div className="stack">
          <Search />
          <Samples seats={seats} onCreated={choose} />
        </div>
        <div className="stack">
          <ErrorNote error={query.error} />
          {listing ? (
            <Listing key={listing.id} listing={listing} seats={seats} />
          ) : (
            <Card flush>
              <Empty icon={Gavel} title="No listing is open">
                Choose one from the results, or create the samples.
              </Empty>
            </Card>
          )}
        </div>
      </div>
      <div className="shoppers">
        {seats.map((seat) => (
          <SeatCard key={seat.name} seat={seat}>
            {(customer) => (
              <>
                {listing && <Trader key={listing.id} customer={customer} listing={listing} />}
                <CustomerCart customer={customer} />
              </>
            )}
          </SeatCard>
        ))}
      </div>
    </>
  );
}

function Samples(props: { seats: Seat[]; onCreated: (auctionId: string) => void }): ReactNode {
  const [first, second] = props.seats.map(({ customer }) => customer);
  const sellers: [Customer, Customer] | undefined = first && second && [first, second];
  const create = useAction((both: [Customer, Customer]) => createSamples(...both));
  return (
    <>
      <div className="row">
        <Button
          icon={Sparkles}
          disabled={!sellers}
          busy={create.isPending}
          onClick={() => sellers && create.mutate(sellers, { onSuccess: props.onCreated })}
        >
          Create sample listings
        </Button>
        {!sellers && <span className="muted small">First sign both shoppers in, below.</span>}
      </div>
      <ErrorNote error={create.error} />
    </>
  );
}

function Listing({ listing, seats }: { listing: ListingView; seats: Seat[] }): ReactNode {
  const { title, owner, auction, quantity } = listing;
  const nameOf = (someone: string): string =>
    seats.find(({ customer }) => customer && someone === `customer:${customer.id}`)?.name ??
    someone.replace(/^customer:/, '');
  const terms: [string, ReactNode][] = auction
    ? [
        ['Bids', auction.bidCount],
        ['In the lead', auction.leader === null ? '–' : nameOf(auction.leader)],
        ['End', <Ago key="end" at={auction.endsAt} />],
      ]
    : [['Quantity', quantity]];
  return (
    <Card title={title}>
      <ListingDetails listing={listing}>
        <Facts facts={[['Seller', nameOf(owner)], ...terms]} />
      </ListingDetails>
    </Card>
  );
}
