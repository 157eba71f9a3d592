import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, ApiError } from '../../api/api.ts';

type PaymentMode = 'off' | 'simulated' | 'test' | 'live';

const RETRY_MS = 2000;

export function usePaymentMode(): UseQueryResult<PaymentMode> {
  return useQuery({
    queryKey: ['live', 'payment-mode'],
    queryFn: readMode,
    refetchInterval: ({ state }) => (state.error ? RETRY_MS : false),
  });
}

async function readMode(): Promise<PaymentMode> {
  try {
    return (await api<{ mode: PaymentMode }>('/v1/admin/payments/provider')).mode;
  } catch (error) {
    if (error instanceof ApiError && error.status === 404) return 'off';
    throw error;
  }
}
