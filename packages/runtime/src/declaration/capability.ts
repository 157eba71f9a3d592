import type { Service } from './service.ts';

/** What one folder of a service declares. */
export type Capability = Partial<
  Pick<Service, 'tables' | 'commands' | 'queries' | 'reactions' | 'deadlines' | 'audits'>
>;

/** Each command, query and reaction belongs to one capability. */
export function combined(...capabilities: Capability[]): Required<Capability> {
  const merged = <Part extends 'commands' | 'queries' | 'reactions'>(
    part: Part,
  ): NonNullable<Capability[Part]> => {
    const entries = capabilities.flatMap((capability) => Object.entries(capability[part] ?? {}));
    const types = entries.map(([type]) => type);
    const repeated = types.find((type, index) => types.indexOf(type) !== index);
    if (repeated !== undefined) throw new Error(`Two capabilities handle ${repeated}.`);
    return Object.fromEntries(entries);
  };
  return {
    tables: capabilities.flatMap(({ tables = [] }) => tables),
    commands: merged('commands'),
    queries: merged('queries'),
    reactions: merged('reactions'),
    deadlines: capabilities.flatMap(({ deadlines = [] }) => deadlines),
    audits: capabilities.flatMap(({ audits = [] }) => audits),
  };
}
