import {
  bulkIds,
  deletedIds,
  identifier,
  inBulk,
  narrowing,
  pageOf,
  ProblemError,
  type TaxonomyFilter,
} from '@holdfast/contracts';
import { z } from 'zod';
import type { Services } from '../calls/services.ts';
import { ignoring } from './ignoring.ts';
import { idParam } from './parameters.ts';
import { route, type Route } from './route.ts';

const SERVER_FIELDS = ['id', 'createdAt', 'updatedAt', 'children'];

type Selection<Filter> = { ids: string[] } | { filter: Filter };

interface Resource<Entry, Fields, Changes, Filter> {
  path: string;
  /** As in a route's name: `Category`, `Categories`. */
  one: string;
  many: string;
  entry: z.ZodType<Entry>;
  fields: z.ZodType<Fields>;
  changes: z.ZodType<Changes>;
  filter: z.ZodType<Filter>;
  create(services: Services, items: Fields[]): Promise<Entry[]>;
  change(
    services: Services,
    edits: { of: Selection<Filter>; changes: Changes }[],
  ): Promise<Entry[]>;
  remove(services: Services, of: Selection<Filter>): Promise<z.infer<typeof deletedIds>>;
}

/** The admins' routes of a resource. */
export function taxonomyWrites<Entry, Fields, Changes, Filter extends TaxonomyFilter>(
  resource: Resource<Entry, Fields, Changes, Filter>,
): Route[] {
  return [...bulkWrites(resource), ...singleWrites(resource)];
}

function bulkWrites<Entry, Fields, Changes, Filter extends TaxonomyFilter>(
  resource: Resource<Entry, Fields, Changes, Filter>,
): Route[] {
  const { many } = resource;
  const path = `${resource.path}/bulk`;
  const changes = ignoring(SERVER_FIELDS, resource.changes);
  const byIds = z.strictObject({ ids: bulkIds });
  const byFilter = z.strictObject({ filter: narrowing(resource.filter) });
  const oneByOne = z.strictObject({ items: inBulk(z.strictObject({ id: identifier, changes })) });
  return [
    route({
      name: `create${many}`,
      method: 'POST',
      path,
      summary: `Create ${many.toLowerCase()}, all or none`,
      access: 'operator',
      body: z.strictObject({ items: inBulk(ignoring(SERVER_FIELDS, resource.fields)) }),
      response: pageOf(resource.entry),
      statuses: [201],
      problems: ['NOT_FOUND', 'ALREADY_EXISTS', 'LIMIT_REACHED'],
      async handle({ body, services }) {
        return { data: await resource.create(services, body.items), nextCursor: null };
      },
    }),
    route({
      name: `change${many}`,
      method: 'PATCH',
      path,
      summary: `Change ${many.toLowerCase()} by ids, by filter or each in its own way, all or none`,
      access: 'operator',
      body: z.union([byIds.extend({ changes }), byFilter.extend({ changes }), oneByOne]),
      response: pageOf(resource.entry),
      statuses: [200],
      problems: ['NOT_FOUND', 'ALREADY_EXISTS', 'LIMIT_REACHED'],
      async handle({ body, services }) {
        const edits =
          'items' in body
            ? body.items.map((item) => ({ of: { ids: [item.id] }, changes: item.changes }))
            : [
                {
                  of: 'ids' in body ? { ids: body.ids } : { filter: body.filter },
                  changes: body.changes,
                },
              ];
        return { data: await resource.change(services, edits), nextCursor: null };
      },
    }),
    route({
      name: `delete${many}`,
      method: 'POST',
      path: `${path}/delete`,
      summary: `Delete ${many.toLowerCase()} by ids or by filter, all or none`,
      access: 'operator',
      body: z.union([byIds, byFilter]),
      response: deletedIds,
      statuses: [200],
      problems: ['NOT_FOUND', 'IN_USE', 'LIMIT_REACHED'],
      handle: ({ body, services }) => resource.remove(services, body),
    }),
  ];
}

function singleWrites<Entry, Fields, Changes, Filter>(
  resource: Resource<Entry, Fields, Changes, Filter>,
): Route[] {
  const { one, path } = resource;
  const only = ([entry]: Entry[]): Entry => {
    if (entry !== undefined) return entry;
    const detail = `The ${one.toLowerCase()} has been deleted since.`;
    throw new ProblemError({ code: 'NOT_FOUND', detail });
  };
  return [
    route({
      name: `create${one}`,
      method: 'POST',
      path,
      summary: `Create a ${one.toLowerCase()}`,
      access: 'operator',
      body: ignoring(SERVER_FIELDS, resource.fields),
      response: resource.entry,
      statuses: [201],
      problems: ['NOT_FOUND', 'ALREADY_EXISTS', 'LIMIT_REACHED'],
      handle: ({ body, services }) => resource.create(services, [body]).then(only),
    }),
    route({
      name: `change${one}`,
      method: 'PATCH',
      path: `${path}/:id`,
      summary: `Change a ${one.toLowerCase()}; null clears a field`,
      access: 'operator',
      params: idParam,
      body: ignoring(SERVER_FIELDS, resource.changes),
      response: resource.entry,
      statuses: [200],
      problems: ['NOT_FOUND', 'ALREADY_EXISTS'],
      handle: ({ params, body, services }) =>
        resource.change(services, [{ of: { ids: [params.id] }, changes: body }]).then(only),
    }),
    route({
      name: `delete${one}`,
      method: 'DELETE',
      path: `${path}/:id`,
      summary: `Delete a ${one.toLowerCase()} that is not in use`,
      access: 'operator',
      params: idParam,
      response: deletedIds,
      statuses: [200],
      problems: ['NOT_FOUND', 'IN_USE'],
      handle: ({ params, services }) => resource.remove(services, { ids: [params.id] }),
    }),
  ];
}
