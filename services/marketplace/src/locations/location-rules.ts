import {
  event,
  searchable,
  TAXONOMY_LIMITS,
  type LocationChanges,
  type NewEvent,
  type NewLocation,
  type Problem,
  type ShopLocation,
} from '@holdfast/contracts';
import { hasText } from '../taxonomy/filters.ts';
import { firstRepeat, type Identified, type Taxonomy } from '../taxonomy/taxonomy.ts';
import { locationRevision, locations } from './locations.ts';

export const locationRules: Taxonomy<ShopLocation, NewLocation, LocationChanges> = {
  noun: 'location',
  limit: TAXONOMY_LIMITS.locations,
  table: locations,
  revision: locationRevision,
  orderOf: namesOf,
  matches: (location, filter) =>
    hasText(location.country, filter.country) &&
    hasText(location.city, filter.city) &&
    hasText(location.district, filter.district) &&
    hasText(location.postalCode, filter.postalCode),
  changed,
  save,
  remove: (removed) => removed.map(({ id }) => event('LOCATION_DELETED', { locationId: id })),
};

function namesOf({ country, city, district }: NewLocation): string[] {
  return [country, city, district ?? ''];
}

function changed(location: ShopLocation, changes: LocationChanges): NewLocation {
  const {
    country = location.country,
    city = location.city,
    district = location.district,
    postalCode = location.postalCode,
    latitude = location.latitude,
    longitude = location.longitude,
  } = changes;
  return { country, city, district, postalCode, latitude, longitude };
}

function save(saved: (NewLocation & Identified)[], rest: ShopLocation[]): NewEvent[] | Problem {
  const twice = firstRepeat([...rest, ...saved], (each) => namesOf(each).map(searchable));
  if (twice) {
    const names = JSON.stringify(namesOf(twice));
    const detail = `Another location has the country, city and district ${names}.`;
    return { code: 'ALREADY_EXISTS', detail };
  }
  return saved.map(({ id: locationId, country, city, ...optional }) => {
    const { district = null, postalCode = null, latitude = null, longitude = null } = optional;
    const fields = { country, city, district, postalCode, latitude, longitude };
    return event('LOCATION_SAVED', { locationId, ...fields });
  });
}
