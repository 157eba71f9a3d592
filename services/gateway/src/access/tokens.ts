import { createPublicKey, type KeyObject } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { describeIssues, identifier, ProblemError, type Settings } from '@holdfast/contracts';
import { reasonOf, unavailable, type Logger } from '@holdfast/runtime';
import { createRemoteJWKSet, errors, jwtVerify, type JWTVerifyGetKey } from 'jose';
import { z } from 'zod';

/** Public-key signatures only, so that a public key can never serve as a shared secret. */
const ALGORITHMS = ['ES', 'RS', 'PS']
  .flatMap((family) => [256, 384, 512].map((bits) => `${family}${bits}`))
  .concat('EdDSA', 'Ed25519');

const CLOCK_TOLERANCE_SECONDS = 5;

const claims = z.object({
  sub: identifier,
  roles: z.union([z.array(z.string()), z.string().transform((role) => [role])]).default([]),
  membershipLevel: identifier.nullable().default(null),
});

export type TokenVerifier = (token: string) => Promise<z.output<typeof claims>>;

export async function createTokenVerifier(
  auth: Settings['auth'],
  localPublicKeyPem: string | undefined,
  logger: Logger,
): Promise<TokenVerifier> {
  const getKey =
    auth.jwksUrl === undefined
      ? await fixedKey(auth.publicKeyFile, localPublicKeyPem)
      : remoteKeys(auth.jwksUrl, logger);
  const options = {
    issuer: auth.issuer,
    audience: auth.audience,
    algorithms: ALGORITHMS,
    clockTolerance: CLOCK_TOLERANCE_SECONDS,
  };
  return async (token) => {
    const { payload } = await jwtVerify(token, getKey, options).catch((error: unknown) => {
      throw error instanceof ProblemError ? error : refused(reasonOf(error));
    });
    const parsed = claims.safeParse(payload);
    if (!parsed.success) throw refused(describeIssues(parsed.error));
    return parsed.data;
  };
}

async function fixedKey(
  file: string | undefined,
  localPem: string | undefined,
): Promise<JWTVerifyGetKey> {
  const localKey = localPem === undefined ? undefined : createPublicKey(localPem);
  const key = file === undefined ? localKey : await readKey(file);
  return () => {
    if (key === undefined) throw refused('the shop has set no auth.jwksUrl or auth.publicKeyFile');
    return key;
  };
}

async function readKey(file: string): Promise<KeyObject> {
  try {
    return createPublicKey(await readFile(file));
  } catch (error) {
    const message = `auth.publicKeyFile: Expected a public key in PEM form at ${file}`;
    throw new Error(`${message} (${reasonOf(error)}).`, { cause: error });
  }
}

/** A provider that is down gives a 503: a 401 would sign every customer out. */
function remoteKeys(url: string, logger: Logger): JWTVerifyGetKey {
  const keySet = createRemoteJWKSet(new URL(url));
  return (header, token) =>
    keySet(header, token).catch((error: unknown) => {
      if (error instanceof errors.JWKSNoMatchingKey) throw error;
      if (error instanceof errors.JWKSMultipleMatchingKeys) throw error;
      logger.warn({ reason: reasonOf(error) }, 'Could not read the keys at auth.jwksUrl');
      throw new ProblemError(unavailable("The identity provider's keys cannot be read."));
    });
}

function refused(reason: string): ProblemError {
  const detail = `The bearer is neither the operator key nor a valid token: ${reason}.`;
  return new ProblemError({ code: 'UNAUTHENTICATED', detail });
}
