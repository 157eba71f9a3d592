import { toIsoTime, type ShopLocation } from '@holdfast/contracts';
import { defineTable } from '@holdfast/runtime/rules';

export const locations = defineTable<ShopLocation>({
  name: 'locations',
  key: ['locationId'],
  opens: {
    LOCATION_SAVED: ({ locationId, ...fields }, { timestamp }) => {
      const createdAt = toIsoTime(timestamp);
      return { id: locationId, ...fields, createdAt, updatedAt: createdAt };
    },
  },
  evolve: {
    LOCATION_SAVED: ({ createdAt }, { locationId, ...fields }, { timestamp }) => ({
      id: locationId,
      ...fields,
      createdAt,
      updatedAt: toIsoTime(timestamp),
    }),
    LOCATION_DELETED: () => undefined,
  },
});

/** Its one row is the position of the last change to any location. */
export const locationRevision = defineTable<{ position: number }>({
  name: 'location_revision',
  opens: { LOCATION_SAVED: () => ({ position: 0 }) },
  evolve: {
    LOCATION_SAVED: (_last, _saved, { position }) => ({ position }),
    LOCATION_DELETED: (_last, _deleted, { position }) => ({ position }),
  },
});
