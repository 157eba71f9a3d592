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
import { Overloaded, type Admission, type Place } from '../limits/admission.ts';
import type { CouponGuesses } from '../limits/coupon-guesses.ts';
import { addressKey, type RateLimit } from '../limits/rate-limit.ts';
import type { MediaLibrary } from '../media/media-library.ts';
import type { ServedFile } from '../media/served-file.ts';
import { Uploads } from '../media/upload.ts';
import type { Observation, RequestObserver } from '../metrics/request-observer.ts';
import type { CallerRoute, ProbeRoute, Route, SignedRoute } from '../routes/route.ts';
import { correlationIdOf, requireOwnId } from './correlation.ts';
import { fingerprinted, readFileBody } from './file-body.ts';
import { parseJson, readBytes, readJsonBody } from './json-body.ts';
import {
  PROBLEM_TYPE,
  problemHeaders,
  toProblemDetails,
  type ProblemDetails,
} from './problem-details.ts';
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
  media: MediaLibrary;
  timeoutMs: number;
  observer: RequestObserver;
  logger: Logger;
}

/** What a caller gives a route, before it is validated. */
export interface Asked {
  params: unknown;
  query: unknown;
  readBody(): unknown;
  key: string | undefined;
}

/** A route's result, or the problem details of its refusal. */
interface Answer {
  body: unknown;
  isRefused: boolean;
}

/** A request that is admitted and counted, and whose JSON has yet to say what it wants. */
export interface Visit {
  caller: Caller;
  message: unknown;
  run(route: CallerRoute, ask: () => Asked): Promise<Answer>;
}

/** What ties a service's work to the request that caused it. */
type Origin = Pick<CallOptions, 'correlationId' | 'traceparent'>;

/** What every request goes through, in order: limits, access, validation, its route, the reply. */
export class Pipeline {
  private readonly uploads = new Uploads();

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
      if (route.servesFile) reply.sendFile(status, body as ServedFile);
      else if (route.mediaType) this.send(reply, status, route.mediaType, String(body));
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

  /** For a front end whose body names the route. It answers by itself, unless it throws. */
  async receive(
    request: Request,
    response: Response,
    answer: (visit: Visit) => Promise<void>,
  ): Promise<void> {
    const { admission, client, positionTokens } = this.parts;
    const correlationId = correlationIdOf(request);
    requireOwnId(request, correlationId);
    const place = admission.enter(request.path.toLowerCase());
    try {
      const caller = await this.identify(request);
      const message = await readJsonBody(request, place);
      response.set({ 'X-Correlation-Id': correlationId, 'Cache-Control': 'no-store' });
      const run: Visit['run'] = async (route, ask) => {
        const answered = await this.runNamed(route, caller, request, correlationId, ask);
        if (route.method !== 'GET')
          response.set('X-Holdfast-Position', positionTokens.write(client.seen));
        return answered;
      };
      await answer({ caller, message, run });
    } finally {
      place.leave();
    }
  }

  private sendProblem(error: unknown, request: Request, reply: Reply, seen: Observation): void {
    const details = this.detailsOf(error, request, reply.correlationId, seen);
    for (const [name, value] of Object.entries(problemHeaders(details)))
      reply.addHeader(name, value);
    this.send(reply, details.status, PROBLEM_TYPE, JSON.stringify(details));
  }

  private detailsOf(
    error: unknown,
    request: Request,
    correlationId: string,
    seen: Observation,
  ): ProblemDetails {
    const problem =
      error instanceof ProblemError ? error.problem : this.report(error, request, correlationId);
    const details = toProblemDetails(problem, correlationId);
    const isShed = error instanceof Overloaded;
    this.parts.observer.end(seen, details.status, correlationId, problem, isShed);
    return details;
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
    const { admission, client, positionTokens } = this.parts;
    const writes = route.method !== 'GET';
    const place = route.monitors ? null : admission.enter(route.name);
    try {
      const caller = await this.identify(request);
      requireAccess(caller, route.access);
      // Even a write that times out may take effect, so a refusal names the session too.
      if (writes && caller.newSessionId) reply.addHeader('X-Session-Id', caller.newSessionId);
      return await this.handle(route, caller, request, origin, {
        params: request.params,
        query: route.query && request.query,
        readBody: () => readJsonBody(request, place),
        key: request.get('idempotency-key'),
      });
    } finally {
      place?.leave();
      if (writes) reply.addHeader('X-Holdfast-Position', positionTokens.write(client.seen));
    }
  }

  /** As `serve` and `carryOut` do, for a route that a message names. */
  private async runNamed(
    route: CallerRoute,
    caller: Caller,
    request: Request,
    correlationId: string,
    ask: () => Asked,
  ): Promise<Answer> {
    const { admission, observer } = this.parts;
    const observation = observer.begin(route, request);
    let place: Place | undefined;
    try {
      place = admission.enter(route.name);
      requireAccess(caller, route.access);
      const origin = { correlationId, traceparent: observation.span?.traceparent };
      const body = await this.handle(route, caller, request, origin, ask());
      observer.end(observation, route.statusOf?.(body) ?? route.statuses[0], correlationId);
      return { body, isRefused: false };
    } catch (error) {
      return { body: this.detailsOf(error, request, correlationId, observation), isRefused: true };
    } finally {
      place?.leave();
    }
  }

  private async handle(
    route: CallerRoute,
    caller: Caller,
    request: Request,
    origin: Origin,
    asked: Asked,
  ): Promise<unknown> {
    const { couponGuesses, media, observer, positionTokens } = this.parts;
    const { method, path, monitors } = route;
    const { key } = asked;
    const timeoutMs = Math.min(monitors ? PROBE_TIMEOUT_MS : Infinity, this.parts.timeoutMs);
    const writes = method !== 'GET';
    const params = route.params && validate(route.params, asked.params, 'path');
    const query = route.query && validate(route.query, asked.query, 'query');
    const body =
      writes && !route.takesFile
        ? validate(route.body ?? NO_FIELDS, await asked.readBody(), 'body')
        : undefined;
    const idempotency =
      writes && key !== undefined
        ? idempotencyOf(key, caller, { method, path, params, body: body ?? query })
        : undefined;
    const token = request.get('x-holdfast-position');
    const services = new Services(
      this.parts,
      { timeoutMs, ...origin, after: token ? positionTokens.read(token) : undefined },
      key !== undefined,
      idempotency,
    );
    return route.handle({
      caller,
      params,
      query,
      body,
      file: route.takesFile && fingerprinted(readFileBody(request), idempotency),
      withUpload: this.uploads.of(request, idempotency),
      media,
      services,
      metrics: observer.metrics,
      tryCoupon: (run) => couponGuesses.for(caller, request)(run),
    });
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
