import { ProblemError, type Problem } from '@holdfast/contracts';
import type { CallOptions, Logger } from '@holdfast/runtime';
import type { Request, Response } from 'express';
import { z } from 'zod';
import { CONSOLE_HEADER, type Authenticator } from '../access/authenticator.ts';
import { requireAccess, type Caller } from '../access/caller.ts';
import { checkStripeSignature } from '../access/stripe-signature.ts';
import type { WarehouseSignatures } from '../access/warehouse-signatures.ts';
import { idempotencyOf } from '../calls/idempotency.ts';
import type { PositionTokens } from '../calls/position-tokens.ts';
import { Services, type ServiceParts } from '../calls/services.ts';
import { Overloaded, type Admission } from '../limits/admission.ts';
import type { CouponGuesses, TryCoupon } from '../limits/coupon-guesses.ts';
import { addressKey, type RateLimit } from '../limits/rate-limit.ts';
import type { Observation, RequestObserver } from '../metrics/request-observer.ts';
import type { CallerRoute, ProbeRoute, Route, SignedRoute } from '../routes/route.ts';
import { correlationIdOf, requireOwnId } from './correlation.ts';
import { fingerprinted, readFileBody } from './file-body.ts';
import { parseJson, readBytes, readJsonBody } from './json-body.ts';
import { PROBLEM_TYPE, problemHeaders, toProblemDetails } from './problem-details.ts';
import { Reply } from './reply.ts';
import { validate } from './validation.ts';

const PROBE_TIMEOUT_MS = 2_000;
const NO_FIELDS = z.strictObject({});

export interface PipelineParts extends ServiceParts {
  admission: Admission;
  authenticator: Authenticator;
  signatures: WarehouseSignatures;
  stripeWebhookSecret: string | undefined;
  rateLimit: RateLimit | null;
  couponGuesses: CouponGuesses;
  positionTokens: PositionTokens;
  timeoutMs: number;
  observer: RequestObserver;
  logger: Logger;
}

/** What ties a service's work to the request that caused it. */
type Origin = Pick<CallOptions, 'correlationId' | 'traceparent'>;

/** What every request goes through, in order: limits, access, validation, its route, the reply. */
export class Pipeline {
  constructor(private readonly parts: PipelineParts) {}

  async serve(route: Route, request: Request, response: Response): Promise<void> {
    const observation = this.parts.observer.begin(route, request);
    const correlationId = correlationIdOf(request);
    const reply = new Reply(response, correlationId);
    try {
      requireOwnId(request, correlationId);
      const origin = { correlationId, traceparent: observation.span?.traceparent };
      const body = await this.run(route, request, reply, origin);
      const status = route.statusOf?.(body) ?? route.statuses[0];
      if (route.mediaType) this.send(reply, status, route.mediaType, String(body));
      else this.send(reply, status, 'application/json', JSON.stringify(body));
      this.parts.observer.end(observation, status, correlationId);
    } catch (error) {
      this.sendProblem(error, request, reply, observation);
    }
  }

  /** For a request that reached no route. */
  refuse(error: unknown, request: Request, response: Response): void {
    const reply = new Reply(response, correlationIdOf(request));
    this.sendProblem(error, request, reply, this.parts.observer.begin(undefined, request));
  }

  private sendProblem(error: unknown, request: Request, reply: Reply, seen: Observation): void {
    const { correlationId } = reply;
    const problem =
      error instanceof ProblemError ? error.problem : this.report(error, request, correlationId);
    const details = toProblemDetails(problem, correlationId);
    for (const [name, value] of Object.entries(problemHeaders(details)))
      reply.addHeader(name, value);
    this.send(reply, details.status, PROBLEM_TYPE, JSON.stringify(details));
    const isShed = error instanceof Overloaded;
    this.parts.observer.end(seen, details.status, correlationId, problem, isShed);
  }

  private run(route: Route, request: Request, reply: Reply, origin: Origin): unknown {
    if (route.access === 'probe') return this.probe(route, origin);
    if (route.access === 'signed') return this.takeSigned(route, request, reply, origin);
    return this.carryOut(route, request, reply, origin);
  }

  /** Only wrong signatures count against the rate limit: a warehouse may have much to say. */
  private async takeSigned(
    route: SignedRoute,
    request: Request,
    reply: Reply,
    origin: Origin,
  ): Promise<unknown> {
    const { admission, client, positionTokens, rateLimit, signatures, timeoutMs } = this.parts;
    const place = admission.enter(route.name);
    try {
      const warehouseId = route.params ? validate(route.params, request.params, 'path').id : '';
      const bytes = await readBytes(request, place);
      const problem =
        route.signer === 'stripe'
          ? checkStripeSignature(
              this.parts.stripeWebhookSecret,
              bytes,
              request.get('stripe-signature'),
              Date.now(),
            )
          : signatures.check(warehouseId, bytes, request.headers);
      if (problem) {
        rateLimit?.count(addressKey(request.ip), performance.now());
        throw new ProblemError(problem);
      }
      const body = validate(route.body, parseJson(bytes), 'body');
      const services = new Services(this.parts, { timeoutMs, ...origin });
      return await route.handle({ warehouseId, body, services });
    } finally {
      place.leave();
      reply.addHeader('X-Holdfast-Position', positionTokens.write(client.seen));
    }
  }

  private probe(route: ProbeRoute, origin: Origin): unknown {
    const timeoutMs = Math.min(PROBE_TIMEOUT_MS, this.parts.timeoutMs);
    return route.handle(new Services(this.parts, { timeoutMs, ...origin }));
  }

  private async carryOut(
    route: CallerRoute,
    request: Request,
    reply: Reply,
    origin: Origin,
  ): Promise<unknown> {
    const { admission, client, observer, positionTokens } = this.parts;
    const { method, path, monitors } = route;
    const timeoutMs = Math.min(monitors ? PROBE_TIMEOUT_MS : Infinity, this.parts.timeoutMs);
    const writes = method !== 'GET';
    const place = monitors ? null : admission.enter(route.name);
    try {
      const caller = await this.identify(request);
      requireAccess(caller, route.access);
      // Even a write that times out may take effect, so a refusal names the session too.
      if (writes && caller.newSessionId) reply.addHeader('X-Session-Id', caller.newSessionId);

      const params = route.params && validate(route.params, request.params, 'path');
      const query = route.query && validate(route.query, request.query, 'query');
      const body =
        writes && !route.takesFile
          ? validate(route.body ?? NO_FIELDS, await readJsonBody(request, place), 'body')
          : undefined;
      const key = request.get('idempotency-key');
      const idempotency =
        writes && key !== undefined
          ? idempotencyOf(key, caller, { method, path, params, body: body ?? query })
          : undefined;
      const file = route.takesFile && fingerprinted(readFileBody(request), idempotency);
      const token = request.get('x-holdfast-position');
      const services = new Services(
        this.parts,
        { timeoutMs, ...origin, after: token ? positionTokens.read(token) : undefined },
        key !== undefined,
        idempotency,
      );
      const { metrics } = observer;
      const tryCoupon: TryCoupon = (run) => this.parts.couponGuesses.for(caller, request)(run);
      return await route.handle({
        caller,
        params,
        query,
        body,
        file,
        services,
        metrics,
        tryCoupon,
      });
    } finally {
      place?.leave();
      if (writes) reply.addHeader('X-Holdfast-Position', positionTokens.write(client.seen));
    }
  }

  /** Wrong credentials count against their address, as a guest's requests do. */
  private async identify(request: Request): Promise<Caller> {
    const { authenticator, rateLimit } = this.parts;
    let caller: Caller | undefined;
    try {
      caller = await authenticator.identify({
        authorization: request.headers.authorization,
        sessionId: request.get('x-session-id'),
        consoleCookies: request.get(CONSOLE_HEADER) ? (request.headers.cookie ?? '') : undefined,
      });
      return caller;
    } finally {
      if (rateLimit && caller?.type !== 'operator') {
        const key = caller?.type === 'customer' ? caller.owner : addressKey(request.ip);
        rateLimit.count(key, performance.now());
      }
    }
  }

  private report(error: unknown, { method }: Request, correlationId: string): Problem {
    const stack = error instanceof Error ? error.stack : String(error);
    this.parts.logger.error({ correlationId, method, stack }, 'A request failed');
    const detail = "The gateway failed. Its log has the cause, under this request's correlationId.";
    return { code: 'INTERNAL_ERROR', detail };
  }

  private send(reply: Reply, status: number, type: string, text: string): void {
    if (this.parts.admission.draining) reply.addHeader('Connection', 'close');
    reply.send(status, type, text);
  }
}
