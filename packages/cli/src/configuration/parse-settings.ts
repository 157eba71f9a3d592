import { settingsSchema, type WrittenSettings } from '@holdfast/contracts';
import { isScalar, parseDocument, visit, type Scalar } from 'yaml';
import type { z } from 'zod';

const REFERENCE = /\$(\$?)\{([A-Za-z_]\w*)\}/g;
/** Stands for a reference while the text is parsed, since braces mean something in YAML. */
const PLACEHOLDER = /\uE000(\w+)\uE001/g;
const MAX_ISSUES_SHOWN = 20;

/**
 * Reads YAML or JSON, and checks it. `${NAME}` is replaced within a value after parsing, so that
 * no variable can change the document's shape. `$${NAME}` is the text `${NAME}`.
 */
export function parseSettings(
  text: string,
  origin: string,
  variables: NodeJS.ProcessEnv,
): WrittenSettings {
  const marked = text.replace(REFERENCE, (_, escaped: string, name: string) =>
    escaped ? `\${${name}}` : `\uE000${name}\uE001`,
  );
  const document = parseDocument(marked);
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) {
    // The rest of the message quotes the file, which may hold secrets.
    const [where = ''] = fault.message.split(':\n');
    throw new Error(`${origin} is not valid YAML or JSON: ${where}.`);
  }

  const guessed = new Map<unknown, string>();
  visit(document, {
    Scalar(_, scalar) {
      if (typeof scalar.value !== 'string' || !scalar.value.includes('\uE000')) return;
      const value = substitute(scalar.value, origin, variables);
      guessed.set(scalar, value);
      scalar.value = /^(true|false|-?\d+(\.\d+)?)$/.test(value) ? guessType(value) : value;
    },
  });

  // A variable that looks like a number is one, except where the settings want text.
  for (const issue of issuesOf(document.toJS() ?? {})) {
    if (issue.code !== 'invalid_type' || issue.expected !== 'string') continue;
    const node: unknown = document.getIn(issue.path, true);
    if (isScalar(node) && guessed.has(node)) node.value = guessed.get(node);
  }
  return checkSettings(document.toJS() ?? {}, origin);
}

/** Text that `parseSettings` reads back as these settings, whatever the environment. */
export function writeSettings(settings: WrittenSettings): string {
  return `${JSON.stringify(settings, null, 2).replace(/\$\{[A-Za-z_]\w*\}/g, '$$$&')}\n`;
}

export function checkSettings(written: unknown, origin: string): WrittenSettings {
  const faults = issuesOf(written).flatMap(describe);
  if (faults.length === 0) return written as WrittenSettings;
  const shown = faults.slice(0, MAX_ISSUES_SHOWN);
  if (faults.length > shown.length) shown.push(`and ${faults.length - shown.length} more`);
  throw new Error([`${origin} has settings that cannot be used:`, ...shown].join('\n  '));
}

function guessType(value: string): Scalar['value'] {
  return value === 'true' || value === 'false' ? value === 'true' : Number(value);
}

function substitute(value: string, origin: string, variables: NodeJS.ProcessEnv): string {
  return value.replace(PLACEHOLDER, (_, name: string) => {
    const replacement = variables[name];
    if (replacement !== undefined) return replacement;
    throw new Error(`${origin} uses \${${name}}, which is not set. Set it in the environment.`);
  });
}

function issuesOf(written: unknown): z.core.$ZodIssue[] {
  const parsed = settingsSchema.safeParse(written, { reportInput: true, error: unknownKey });
  return parsed.error?.issues ?? [];
}

function unknownKey(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'unrecognized_keys') return undefined;
  const known = Object.keys((issue.inst as z.ZodObject).shape);
  return `Unknown key. Expected one of ${known.join(', ')}`;
}

function describe(issue: z.core.$ZodIssue): string[] {
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => `${pathOf([...issue.path, key])}: ${issue.message}`);
  }
  const path = pathOf(issue.path);
  const isSecret = /secret|headers|url/i.test(path);
  const isPlain = ['string', 'number', 'boolean'].includes(typeof issue.input);
  const unsaid = isPlain && !isSecret && !issue.message.includes('received "');
  const found = unsaid ? ` (found ${JSON.stringify(issue.input).slice(0, 100)})` : '';
  return [`${path}: ${issue.message}${found}`];
}

function pathOf(path: readonly PropertyKey[]): string {
  const parts = path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${String(part)}`));
  return parts.join('').replace(/^\./, '') || 'the top level';
}
