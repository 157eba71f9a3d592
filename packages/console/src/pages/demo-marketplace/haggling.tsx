import type { ListingView, OfferView, Page } from '@holdfast/contracts';
import type { ReactNode } from 'react';
import { api, path } from '../../api/api.ts';
import { useAction, useLive } from '../../api/live.ts';
import { formatAmount } from '../../money/amounts.ts';
import { Button, ErrorNote, Note } from '../../ui/index.ts';
import { AmountForm } from './amount-form.tsx';

interface HagglingProps {
  listing: ListingView;
  role: OfferView['sentBy'];
  token: string;
}

/** The newest offer that this shopper is a party to, and what they can do next. */
export function Haggling({ listing, role, token }: HagglingProps): ReactNode {
  const { id, status, price, currency } = listing;
  const route = path`/v1/listings/${id}/offers`;
  const last = useLive<Page<OfferView>>(route, { token, query: { limit: 1 } }).data?.data[0];
  if (last?.status === 'PENDING') {
    return <OpenOffer key={last.id} offer={last} role={role} token={token} />;
  }
  return (
    <>
      {role === 'buyer' && status === 'active' && (
        <AmountForm
          verb="Make an offer"
          route={route}
          token={token}
          currency={currency}
          suggested={Math.round((price ?? 0) * 0.8)}
        />
      )}
      {last && (
        <Note tone={last.status === 'ACCEPTED' ? 'good' : 'neutral'}>
          The offer of {formatAmount(last.amount, currency)} is {last.status.toLowerCase()}.
        </Note>
      )}
    </>
  );
}

function OpenOffer(props: Omit<HagglingProps, 'listing'> & { offer: OfferView }): ReactNode {
  const { offer, role, token } = props;
  const amount = formatAmount(offer.amount, offer.currency);
  const answer = useAction((verb: string) =>
    api(path`/v1/offers/${offer.id}/${verb}`, { method: 'POST', token }),
  );
  const button = (label: string): ReactNode => (
    <Button busy={answer.isPending} onClick={() => answer.mutate(label.toLowerCase())}>
      {label}
    </Button>
  );
  return (
    <>
      {offer.sentBy === role ? (
        <>
          <Note>The offer of {amount} awaits an answer.</Note>
          <div className="row">{button('Withdraw')}</div>
        </>
      ) : (
        <>
          <Note>
            The {offer.sentBy} offers {amount}.
          </Note>
          <div className="row">
            {button('Accept')}
            {button('Decline')}
          </div>
          <AmountForm
            verb="Counter"
            route={path`/v1/offers/${offer.id}/counter`}
            token={token}
            currency={offer.currency}
            suggested={offer.amount}
          />
        </>
      )}
      <ErrorNote error={answer.error} />
    </>
  );
}
