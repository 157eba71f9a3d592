import { identifier, positiveDuration } from '@holdfast/contracts';
import type { Command } from 'commander';
import type { z } from 'zod';

interface TokenOptions {
  sub: string;
  role?: string[];
  membershipLevel?: string;
  expiresIn: string;
}

export function registerToken(program: Command): void {
  program
    .command('token')
    .description("print a customer's token, signed with the local key")
    .requiredOption('--sub <id>', "the customer's id")
    .option('--role <role...>', 'a role; "admin" makes an operator')
    .option('--membership-level <level>', "the customer's level, for members' discounts")
    .option('--expires-in <duration>', 'how long it is valid', '24h')
    .action(printToken);
}

async function printToken(options: TokenOptions): Promise<void> {
  const sub = parseOption('--sub', options.sub, identifier);
  const roles = (options.role ?? []).map((role) => parseOption('--role', role, identifier));
  const membershipLevel = parseOption(
    '--membership-level',
    options.membershipLevel,
    identifier.optional(),
  );
  const lifeMs = parseOption('--expires-in', options.expiresIn, positiveDuration);
  const { importPKCS8, SignJWT } = await import('jose');
  const { hasSigningKey, signingKeyOf } = await import('../configuration/data-folder.ts');
  const { settingsInForce } = await import('../configuration/settings-file.ts');
  const { dataDirOf } = await import('../configuration/variables.ts');

  const dataDir = dataDirOf(process.env);
  const { jwksUrl, publicKeyFile, issuer, audience } = settingsInForce(process.env).auth;
  if (jwksUrl !== undefined || publicKeyFile !== undefined) {
    throw new Error('This shop trusts the identity provider in its "auth" settings. Ask that.');
  }
  if (!hasSigningKey(dataDir)) {
    const advice = 'Run "holdfast up" once, or set HOLDFAST_DATA_DIR to the folder that it uses.';
    throw new Error(`There is no local key in ${dataDir}. ${advice}`);
  }
  const token = await new SignJWT({ sub, roles, membershipLevel, iss: issuer, aud: audience })
    .setProtectedHeader({ alg: 'ES256' })
    .setIssuedAt()
    .setExpirationTime(Math.ceil((Date.now() + lifeMs) / 1000))
    .sign(await importPKCS8(signingKeyOf(dataDir), 'ES256'));
  process.stdout.write(`${token}\n`);
}

function parseOption<Value>(name: string, written: unknown, schema: z.ZodType<Value>): Value {
  const parsed = schema.safeParse(written);
  if (parsed.success) return parsed.data;
  throw new Error(`${name}: ${parsed.error.issues.map(({ message }) => message).join('; ')}.`);
}
