import {
  COLLECTION_LIMITS,
  event,
  searchable,
  type Input,
  type NewEvent,
  type Problem,
} from '@holdfast/contracts';
import {
  derivedId,
  personalData,
  type Draft,
  type Outcome,
  type View,
} from '@holdfast/runtime/rules';
import { NOTHING_WATCHED, watchlists } from './watchlists.ts';

export interface List {
  id: string;
  name: string;
  isDefault: boolean;
  sequence: number;
}

export function defaultOf(owner: string): List {
  return { id: derivedId('watchlist', owner), name: 'Default', isDefault: true, sequence: 0 };
}

export function listsOf(view: View, owner: string): List[] {
  const { lists } = view.get(watchlists, owner) ?? NOTHING_WATCHED;
  const named = lists.map(({ watchlistId: id, sequence }) => {
    const name = view.get(personalData, id)?.details.notes ?? '';
    return { id, name, isDefault: false, sequence };
  });
  return [defaultOf(owner), ...named];
}

export function findList(view: View, owner: string, watchlistId: string): List | undefined {
  if (watchlistId === 'default') return defaultOf(owner);
  return listsOf(view, owner).find(({ id }) => id === watchlistId);
}

export function noSuchList(watchlistId: string): Problem {
  const detail = `You have no watchlist with the id ${JSON.stringify(watchlistId)}.`;
  return { code: 'NOT_FOUND', detail };
}

export function createList(
  draft: Draft,
  { owner, name }: Input<'CREATE_WATCHLIST'>,
): Outcome<string> {
  const lists = listsOf(draft, owner);
  if (isTaken(lists, name)) return { problem: NAME_TAKEN };
  if (lists.length >= COLLECTION_LIMITS.watchlists) {
    const detail = `You have ${lists.length} watchlists, which is the limit. Delete one first.`;
    return { problem: { code: 'LIMIT_REACHED', detail } };
  }
  const watchlistId = draft.newId();
  draft.record(naming('WATCHLIST_CREATED', owner, watchlistId, name));
  return { result: watchlistId };
}

export function renameList(
  draft: Draft,
  { owner, watchlistId, name }: Input<'RENAME_WATCHLIST'>,
): Outcome<string> {
  const list = findList(draft, owner, watchlistId);
  if (!list) return { problem: noSuchList(watchlistId) };
  if (list.isDefault) return { problem: DEFAULT_STAYS };
  const others = listsOf(draft, owner).filter(({ id }) => id !== list.id);
  if (isTaken(others, name)) return { problem: NAME_TAKEN };
  draft.record(naming('WATCHLIST_RENAMED', owner, list.id, name));
  return { result: list.id };
}

/** A refusal may be stored for repeats, so it leaves out the name, which is personal. */
const NAME_TAKEN: Problem = {
  code: 'ALREADY_EXISTS',
  detail: 'One of your watchlists has this name, whatever its case. Choose another.',
};

export const DEFAULT_STAYS: Problem = {
  code: 'IN_USE',
  detail: 'The watchlist Default can be neither renamed nor deleted.',
};

function isTaken(lists: List[], name: string): boolean {
  return lists.some((list) => searchable(list.name) === searchable(name));
}

function naming(
  type: 'WATCHLIST_CREATED' | 'WATCHLIST_RENAMED',
  owner: string,
  watchlistId: string,
  name: string,
): NewEvent {
  const personal = { id: watchlistId, owner, details: { notes: name } };
  return { ...event(type, { owner, watchlistId }), personal };
}
