import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from './api.ts';
import { queryClient, SESSION_KEY } from './live.ts';

const ROUTE = '/console/session';

/** Where the tab keeps the tokens of the demo's customers. */
export const DEMO_CUSTOMERS_KEY = 'demo-customers';

export interface Session {
  /** Null when nobody is signed in. */
  operator: string | null;
}

export function useSession(): UseQueryResult<Session> {
  return useQuery({ queryKey: SESSION_KEY, queryFn: () => api<Session>(ROUTE) });
}

/** Takes the operator key, an administrator's token, or the ticket of a sign-in link. */
export async function signIn(proof: { secret: string } | { ticket: string }): Promise<void> {
  const session = await api<Session>(ROUTE, { method: 'POST', body: proof });
  await queryClient.cancelQueries({ queryKey: SESSION_KEY });
  queryClient.setQueryData(SESSION_KEY, session);
}

export async function signOut(): Promise<void> {
  sessionStorage.removeItem(DEMO_CUSTOMERS_KEY);
  queryClient.setQueryData(SESSION_KEY, await api<Session>(ROUTE, { method: 'DELETE' }));
  queryClient.removeQueries({ queryKey: ['live'] });
}

/** Takes the ticket out of the address, so that no bookmark or copied link has it. */
export function takeTicket(): string | null {
  const ticket = new URLSearchParams(location.hash.slice(1)).get('ticket');
  if (ticket !== null) history.replaceState(null, '', location.pathname + location.search);
  return ticket;
}
