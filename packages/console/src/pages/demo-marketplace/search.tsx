import type { SearchResults } from '@holdfast/contracts';
import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { queryString } from '../../api/api.ts';
import { useLive } from '../../api/live.ts';
import { formatAmount } from '../../money/amounts.ts';
import { useSettlingAddressState } from '../../shell/address.ts';
import { Card, count, Empty, Loaded, SearchField, Table, type Column } from '../../ui/index.ts';
import { FORMATS } from '../marketplace/listing-details.tsx';

type Result = SearchResults['data'][number];

const SHOWN = 5;

const COLUMNS: Column<Result>[] = [
  { heading: 'Kind', cell: ({ format }) => (format ? FORMATS[format] : 'Product') },
  {
    heading: 'Price',
    numeric: true,
    cell: ({ price, currency }) => (price === null ? '–' : formatAmount(price, currency)),
  },
  { heading: 'Available', numeric: true, cell: ({ available }) => available ?? '–' },
];

export function Search(): ReactNode {
  const { value, settled, set } = useSettlingAddressState('q');
  const results = useLive<SearchResults>('/v1/search', { query: { q: settled, limit: SHOWN } });
  const name: Column<Result> = {
    heading: 'Result',
    cell: ({ kind, id, title }) => {
      const href =
        kind === 'listing'
          ? `/demo/marketplace${queryString({ q: settled, listing: id })}`
          : `/demo${queryString({ product: id })}`;
      return <Link href={href}>{title}</Link>;
    },
  };
  return (
    <Card
      flush
      title="Search"
      description={results.data && tally(results.data)}
      actions={<SearchField label="Products and listings" value={value} onChange={set} />}
    >
      <Loaded query={results}>
        {({ data }) => (
          <Table
            label="Results"
            columns={[name, ...COLUMNS]}
            rows={data}
            keyOf={({ kind, id }) => `${kind} ${id}`}
            empty={<Empty icon={SearchX} title="Nothing matches" />}
          />
        )}
      </Loaded>
    </Card>
  );
}

function tally({ data, total, truncated, corrected }: SearchResults): string {
  const found = `${truncated ? 'more than ' : ''}${count(total, 'result')}`;
  const shown = data.length < total ? `The best ${data.length} of ${found}` : found;
  return corrected ? `${shown}, for similar words` : shown;
}
