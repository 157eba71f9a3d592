import { testFile } from './test-file.ts';

const { Ajv2020 } = testFile.requireOnce('ajv/dist/2020.js');
const addFormats = testFile.requireOnce('ajv-formats');

const PROBLEM_TYPE = 'application/problem+json';

export interface Answer {
  status: number;
  headers: Record<string, string | string[] | undefined>;
  body: unknown;
}

/** Holds responses to an OpenAPI document. A schema is compiled when it is first needed. */
export class ApiDocument {
  readonly #ajv = new Ajv2020({ strict: false, validateSchema: false, inlineRefs: false });
  readonly #document;
  readonly #paths;

  constructor(json: string) {
    this.#document = JSON.parse(json, closeObjects);
    addFormats(this.#ajv);
    for (const [name, schema] of Object.entries(this.#document.components.schemas)) {
      this.#ajv.addSchema(schema, `component:${name}`);
    }
    // As in Express, neither case nor a last slash counts. A fixed segment wins over a parameter.
    const templates = Object.entries(this.#document.paths).sort(
      ([one], [other]) => one.split('{').length - other.split('{').length,
    );
    this.#paths = templates.map(([template, operations]) => ({
      pattern: new RegExp(`^${template.replace(/\{\w+\}/g, '[^/]+')}/?$`, 'i'),
      operations,
    }));
  }

  /** How the answer departs from the document, or null. */
  faultOf(method: string, url: string, { status, headers, body }: Answer): string | null {
    if (method === 'HEAD' || method === 'OPTIONS') return null;
    const [path] = url.split('?');
    const [type] = String(headers['content-type']).split(';');
    const verb = method.toLowerCase();
    const operation = this.#paths.find(
      ({ pattern, operations }) => verb in operations && pattern.test(path),
    )?.operations[verb];
    if (!operation) {
      if (type !== PROBLEM_TYPE) return path.startsWith('/v1/') ? 'no such operation' : null;
      return this.#check(this.#document.components.schemas.Problem, body);
    }
    const response = this.#follow(operation.responses[status]);
    if (!response) return `${operation.operationId} does not declare the status`;
    for (const [name, header] of Object.entries(response.headers)) {
      const isMissing = this.#follow(header).required && !headers[name.toLowerCase()];
      if (isMissing) return `the header ${name} is missing`;
    }
    if (!response.content[type]) return `${operation.operationId} does not declare ${type}`;
    return this.#check(response.content[type].schema, body);
  }

  #check(schema, body) {
    const validate = this.#ajv.compile(schema);
    if (validate(body)) return null;
    return validate.errors
      .map((error) => `body${error.instancePath} ${error.message} ${JSON.stringify(error.params)}`)
      .join('; ');
  }

  #follow(part) {
    if (!part?.$ref) return part;
    const [, , kind, name] = part.$ref.split('/');
    return this.#document.components[kind][name];
  }
}

/** The document lets later releases add fields. This release must declare all that it sends. */
function closeObjects(key: string, value) {
  if (key === '$ref') return value.replace('#/components/schemas/', 'component:');
  if (key === 'allOf') for (const part of value) delete part.additionalProperties;
  if (value?.type === 'object' && value.properties) value.additionalProperties ??= false;
  return value;
}
