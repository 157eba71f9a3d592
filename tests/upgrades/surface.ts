import { createHash } from 'node:crypto';
import * as contracts from '@holdfast/contracts';
import { program } from '../../packages/cli/src/program.ts';
import { NamedSchemas } from '../../services/gateway/src/documents/named-schemas.ts';
import { openApiDocument } from '../../services/gateway/src/documents/openapi.ts';
import { ROUTES } from '../../services/gateway/src/routes/routes.ts';
import { migrationsOf } from './migration-files.ts';

/** All that a release promises to keep. Each part is a file in the release's folder. */
export const SURFACE = {
  openapi: () => openApiDocument(ROUTES),
  events: () => ({
    ...described({ ...contracts.PAYLOADS }, 'output'),
    sources: mapValues(contracts.PAYLOADS, (_, type) => contracts.sourceOf(type)),
    public: [...contracts.PUBLIC_EVENT_TYPES],
  }),
  envelopes: () =>
    described({ event: contracts.eventEnvelope, personal: contracts.personalData }, 'output'),
  'websocket-requests': () => described(contracts.LIVE_REQUESTS, 'input'),
  'websocket-messages': () => described(contracts.LIVE_MESSAGES, 'output'),
  settings: () => described({ settings: contracts.settingsSchema }, 'input'),
  commands: () => commandsOf(program, program.name()),
  migrations: () =>
    Object.fromEntries(
      ['runtime', ...contracts.SERVICE_NAMES]
        .flatMap(migrationsOf)
        .map(({ path, sql }) => [path, createHash('sha256').update(sql).digest('hex')]),
    ),
};

/** As it would be read from its files. */
export function presentSurface() {
  return JSON.parse(JSON.stringify(mapValues(SURFACE, (describe) => describe())));
}

function described(schemas: object, side: 'input' | 'output') {
  const named = new NamedSchemas('draft-2020-12');
  return {
    schemas: mapValues(schemas, (schema) => named.describe(schema, side)),
    components: { schemas: named.components },
  };
}

function commandsOf(command, name: string) {
  const terms = (each) => ({
    required: each.mandatory ?? each.required,
    variadic: each.variadic,
    choices: each.argChoices,
    default: each.defaultValue,
  });
  const flags = command.options.flatMap((option) => {
    const value = option.required ? 'required' : option.optional ? 'optional' : 'none';
    const spellings = [option.long, option.short].filter(Boolean);
    return spellings.map((flag) => [flag, { ...terms(option), value }]);
  });
  const parameters = command.registeredArguments.map((argument, index) => [
    `argument ${index + 1}`,
    terms(argument),
  ]);
  return Object.assign(
    { [name]: Object.fromEntries([...parameters, ...flags]) },
    ...command.commands.flatMap((child) =>
      [child.name(), ...child.aliases()].map((word) => commandsOf(child, `${name} ${word}`)),
    ),
  );
}

function mapValues(object: object, map) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));
}
