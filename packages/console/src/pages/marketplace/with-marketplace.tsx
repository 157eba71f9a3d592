import { useQuery } from '@tanstack/react-query';
import { PowerOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, ApiError } from '../../api/api.ts';
import { Card, Empty, Loaded } from '../../ui/index.ts';

const RETRY_MS = 2000;

/** Shows its children only in a shop whose marketplace runs. */
export function WithMarketplace({ children }: { children: ReactNode }): ReactNode {
  const query = useQuery({
    queryKey: ['marketplace'],
    queryFn: isEnabled,
    refetchInterval: ({ state }) => (state.error ? RETRY_MS : false),
  });
  return <Loaded query={query}>{(isOn) => (isOn ? children : <Off />)}</Loaded>;
}

function Off(): ReactNode {
  return (
    <Card flush>
      <Empty icon={PowerOff} title="The marketplace is off">
        To let customers sell, set <code>{'marketplace: { enabled: true }'}</code> and restart the
        shop.
      </Empty>
    </Card>
  );
}

async function isEnabled(): Promise<boolean> {
  try {
    await api('/v1/categories', { query: { limit: 1 } });
    return true;
  } catch (error) {
    if (error instanceof ApiError && error.status === 404) return false;
    throw error;
  }
}
