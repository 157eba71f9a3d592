import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/**
 * Throws unless the object fits the API's schema. The schemas let unknown fields pass, so those
 * are found as the fields that the validator never reads.
 */
export function unknownFieldsOf(object): string[] {
  const unread = new Set<string>();
  const watched = (value, path: string) => {
    if (typeof value !== 'object' || value === null) return value;
    const copy = Array.isArray(value) ? [] : {};
    for (const [key, inner] of Object.entries(value)) {
      const field = watched(inner, `${path}.${key}`);
      unread.add(`${path}.${key}`);
      const get = () => (unread.delete(`${path}.${key}`), field);
      Object.defineProperty(copy, key, { enumerable: true, get });
    }
    return copy;
  };
  const model = require(`kubernetes-models/${object.apiVersion}/${object.kind}`)[object.kind];
  model.prototype.validate.call(watched(object, ''));
  return [...unread];
}
