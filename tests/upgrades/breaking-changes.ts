import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { missing, SchemaComparison, type Direction } from './schema-breaks.ts';

/** A sentence for each way in which the present surface breaks what a released one promised. */
export function breakingChanges(released, present): string[] {
  const schemas = (part: string, directionsOf: (name: string) => Direction[]) => {
    const comparison = new SchemaComparison(released[part], present[part]);
    return eachKept(released[part].schemas, present[part].schemas, `${part} `, (a, b, at, name) =>
      directionsOf(name).flatMap((direction) => comparison.breaks(a, b, direction, at)),
    );
  };
  // A log gives its old events to every later release. Only the public ones are also sent.
  const isPublic = (type: string) => released.events.public.includes(type);
  const breaks = [
    ...routeBreaks(released.openapi, present.openapi),
    ...schemas('events', (type) => (isPublic(type) ? ['given', 'sent'] : ['given'])),
    ...missing(released.events.public, present.events.public).map(
      (type) => `events ${type} is no longer public`,
    ),
    ...eachKept(released.events.sources, present.events.sources, 'events ', (a, b, at) =>
      a === b ? [] : [`${at} has moved to the ${b} log`],
    ),
    ...schemas('envelopes', () => ['given', 'sent']),
    ...schemas('websocket-requests', () => ['given']),
    ...schemas('websocket-messages', () => ['sent']),
    ...schemas('settings', () => ['given']),
    ...eachKept(released.commands, present.commands, '', commandBreaks),
    ...migrationBreaks(released.migrations, present.migrations),
  ];
  return [...new Set(breaks)];
}

function eachKept(before = {}, after = {}, prefix: string, compare): string[] {
  return Object.entries(before).flatMap(([name, value]) =>
    after[name] === undefined
      ? [`${prefix}${name} is gone`]
      : compare(value, after[name], prefix + name, name),
  );
}

function newlyRequired(before, after, prefix: string): string[] {
  return Object.keys(after)
    .filter((name) => after[name].required && !before[name]?.required)
    .map((name) => `${prefix}${name} is now required`);
}

function routeBreaks(released, present): string[] {
  const comparison = new SchemaComparison(released, present);
  const eachSchema = (before, after, prefix: string, direction: Direction) =>
    eachKept(before, after, prefix, (a, b, at) =>
      comparison.breaks(a.schema ?? {}, b.schema ?? {}, direction, at),
    );
  return eachKept(operationsOf(released), operationsOf(present), '', (before, after, at) => [
    ...(before.operationId === after.operationId ? [] : [`${at} has a new operationId`]),
    ...missing(before.security, after.security).map(
      (way) => `${at} no longer admits ${Object.keys(way).join(' with ') || 'everyone'}`,
    ),
    ...eachSchema(before.parameters, after.parameters, `${at} `, 'given'),
    ...newlyRequired(before.parameters, after.parameters, `${at} `),
    ...newlyRequired({ body: before.requestBody }, { body: after.requestBody ?? {} }, `${at} `),
    ...eachSchema(before.requestBody?.content, after.requestBody?.content, `${at} body `, 'given'),
    ...eachKept(before.responses, after.responses, `${at} `, (a, b, answer) => [
      ...eachSchema(a.content, b.content, `${answer} `, 'sent'),
      ...eachSchema(a.headers, b.headers, `${answer} header `, 'sent'),
    ]),
    // A new refusal is read by its class, but a client may take a new success for a failure.
    ...missing(Object.keys(after.responses), Object.keys(before.responses))
      .filter((status) => status < '400')
      .map((status) => `${at} may now answer ${status}`),
  ]);
}

/** By method and path, with shared parameters, headers and responses written out. */
function operationsOf(document) {
  const writtenOut = (_: string, value) => {
    const [, , kind, name] = typeof value?.$ref === 'string' ? value.$ref.split('/') : [];
    return kind === undefined || kind === 'schemas' ? value : document.components[kind][name];
  };
  const paths = JSON.parse(JSON.stringify(document.paths, writtenOut));
  const operations = Object.keys(paths).flatMap((path) =>
    Object.keys(paths[path]).map((method) => {
      const { parameters = [], security = [], ...operation } = paths[path][method];
      const named = parameters.map((each) => [`${each.in} ${each.name}`, each]);
      const ways = security.length === 0 ? [{}] : security;
      const value = { ...operation, parameters: Object.fromEntries(named), security: ways };
      return [`${method.toUpperCase()} ${path}`, value];
    }),
  );
  return Object.fromEntries(operations);
}

function commandBreaks(released, present, command: string): string[] {
  const kept = eachKept(released, present, `${command} `, (before, after, at) => {
    const faults = {
      'takes its value differently':
        before.value !== after.value || (before.variadic && !after.variadic),
      'has fewer choices':
        after.choices && (!before.choices || missing(before.choices, after.choices).length > 0),
      'has a new default':
        before.default !== undefined && !isDeepStrictEqual(before.default, after.default),
    };
    return Object.keys(faults).flatMap((fault) => (faults[fault] ? [`${at} ${fault}`] : []));
  });
  return [...kept, ...newlyRequired(released, present, `${command} `)];
}

function migrationBreaks(released, present): string[] {
  const paths = Object.keys(released);
  const comesEarly = (path: string) =>
    paths.some((other) => posix.dirname(other) === posix.dirname(path) && path < other);
  return [
    ...eachKept(released, present, '', (a, b, path) => (a === b ? [] : [`${path} has changed`])),
    ...(missing(Object.keys(present), paths) as string[])
      .filter(comesEarly)
      .map((path) => `${path} comes before a released migration`),
  ];
}
