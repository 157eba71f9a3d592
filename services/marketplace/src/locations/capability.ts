import { ProblemError, searchable, type Output, type ShopLocation } from '@holdfast/contracts';
import type { Capability } from '@holdfast/runtime/rules';
import { bulkCommands } from '../taxonomy/commands.ts';
import { Register } from '../taxonomy/register.ts';
import { noSuch } from '../taxonomy/taxonomy.ts';
import { locationRules } from './location-rules.ts';
import { locationRevision, locations } from './locations.ts';

export function locationsCapability(): Capability {
  const register = new Register(locationRules);
  const { create, change, remove } = bulkCommands(register);
  return {
    tables: [locations, locationRevision],
    commands: { CREATE_LOCATIONS: create, CHANGE_LOCATIONS: change, DELETE_LOCATIONS: remove },
    queries: {
      LIST_LOCATIONS: (reader, request) => register.page(reader, request),
      async GET_LOCATION(reader, { locationId }) {
        const location = await reader.get(locations, locationId);
        if (!location) throw new ProblemError(noSuch('location', locationId));
        return location;
      },
      GET_LOCATION_TREE: async (reader, { filter }) =>
        treeOf(await register.matching(reader, filter)),
    },
  };
}

function treeOf(all: ShopLocation[]): Output<'GET_LOCATION_TREE'> {
  return grouped(all, 'country').map(([country, inCountry]) => ({
    country,
    cities: grouped(inCountry, 'city').map(([city, districts]) => ({ city, districts })),
  }));
}

/** Names that differ only in case make one group, spelt as its first member is. */
function grouped(all: ShopLocation[], by: 'country' | 'city'): [string, ShopLocation[]][] {
  const groups = new Map<string, [string, ShopLocation[]]>();
  for (const location of all) {
    const key = searchable(location[by]);
    const group = groups.get(key);
    if (group) group[1].push(location);
    else groups.set(key, [location[by], [location]]);
  }
  return [...groups.values()];
}
