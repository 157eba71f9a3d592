import type { Page } from '@holdfast/contracts';
import {
  keepPreviousData,
  MutationCache,
  QueryCache,
  QueryClient,
  useMutation,
  useQuery,
  type UseMutationResult,
  type UseQueryResult,
} from '@tanstack/react-query';
import { useState } from 'react';
import { api, ApiError, type Identity, type Query } from './api.ts';

const POLL_MS = 2000;

export const SESSION_KEY = ['session'];

function noticeSignOut(error: Error): void {
  if (error instanceof ApiError && error.status === 401) {
    void queryClient.invalidateQueries({ queryKey: SESSION_KEY }, { cancelRefetch: false });
  }
}

export const queryClient: QueryClient = new QueryClient({
  queryCache: new QueryCache({ onError: noticeSignOut }),
  mutationCache: new MutationCache({ onError: noticeSignOut }),
  // The next poll is the retry. A browser that is offline can still reach a gateway on loopback.
  defaultOptions: {
    queries: { retry: false, networkMode: 'always' },
    mutations: { networkMode: 'always' },
  },
});

export interface LiveOptions extends Identity {
  query?: Query;
  /** False for what cannot change. */
  everyMs?: number | false;
  enabled?: boolean;
}

/** Reads a route, and again every few seconds while the tab is visible. */
export function useLive<Result>(route: string, options: LiveOptions = {}): UseQueryResult<Result> {
  const { query, guest, token, everyMs = POLL_MS, enabled = true } = options;
  return useQuery({
    queryKey: ['live', route, query, guest, token],
    queryFn: ({ signal }) => api<Result>(route, { query, guest, token, signal }),
    refetchInterval: ({ state }) => (isPassing(state.error) ? POLL_MS : everyMs),
    placeholderData: keepPreviousData,
    enabled,
  });
}

function isPassing(error: Error | null): boolean {
  return error instanceof ApiError && error.problem.code === 'UNAVAILABLE';
}

export interface Paging {
  previous: (() => void) | undefined;
  next: (() => void) | undefined;
}

/** One live page of a list. It returns to the first page when the route or the query changes. */
export function useLivePage<Item>(
  route: string,
  options: LiveOptions = {},
): { page: UseQueryResult<Page<Item>>; paging: Paging } {
  const list = JSON.stringify([route, options.query]);
  const [visited, setVisited] = useState({ list, cursors: [] as string[] });
  const cursors = visited.list === list ? visited.cursors : [];
  const query = { ...options.query, cursor: cursors.at(-1) };
  const page = useLive<Page<Item>>(route, { ...options, query });
  const nextCursor = page.data?.nextCursor;
  const goTo = (to: string[]) => () => {
    if (!page.isPlaceholderData) setVisited({ list, cursors: to });
  };
  return {
    page,
    paging: {
      previous: cursors.length > 0 ? goTo(cursors.slice(0, -1)) : undefined,
      next: nextCursor ? goTo([...cursors, nextCursor]) : undefined,
    },
  };
}

/** A write. Whatever is on screen is read again as soon as it ends. */
export function useAction<Result, Input = void>(
  act: (input: Input) => Promise<Result>,
): UseMutationResult<Result, Error, Input> {
  return useMutation({
    mutationFn: act,
    onSettled: () => void queryClient.invalidateQueries({ queryKey: ['live'] }),
  });
}
