import './marketplace.css';
import type { ListingImage, ListingView, Page } from '@holdfast/contracts';
import type { ReactNode } from 'react';
import { path } from '../../api/api.ts';
import { useLive } from '../../api/live.ts';
import { formatAmount } from '../../money/amounts.ts';
import { Badge, Loaded, type Tone } from '../../ui/index.ts';
import { Pictures } from './pictures.tsx';

const PICTURES_EVERY_MS = 10_000;

export const FORMATS: Record<ListingView['format'], string> = {
  classified: 'Classified',
  fixed: 'Fixed price',
  auction: 'Auction',
};

export const STATUSES: Record<ListingView['status'], { label: string; tone: Tone }> = {
  pending_review: { label: 'In review', tone: 'warning' },
  active: { label: 'Active', tone: 'good' },
  denied: { label: 'Denied', tone: 'bad' },
  sold: { label: 'Sold', tone: 'info' },
  expired: { label: 'Expired', tone: 'neutral' },
  deleted: { label: 'Deleted', tone: 'neutral' },
};

/** A listing's pictures beside its text, and its children under that. */
export function ListingDetails(props: { listing: ListingView; children: ReactNode }): ReactNode {
  const { id, title, description, status, format, price, currency, auction } = props.listing;
  const images = useLive<Page<ListingImage>>(path`/v1/listings/${id}/images`, {
    everyMs: PICTURES_EVERY_MS,
  });
  const amount = auction ? (auction.currentBid ?? auction.startingPrice) : price;
  return (
    <div className="listing">
      <div>
        <Loaded query={images}>{({ data }) => <Pictures images={data} title={title} />}</Loaded>
      </div>
      <div className="stack">
        <div className="row">
          {amount !== null && <span className="figure">{formatAmount(amount, currency)}</span>}
          <Badge tone={STATUSES[status].tone}>{STATUSES[status].label}</Badge>
          <Badge>{FORMATS[format]}</Badge>
          {props.listing.isPremium && <Badge tone="info">Premium</Badge>}
        </div>
        {description && <p className="listing-text">{description}</p>}
        {props.children}
      </div>
    </div>
  );
}
