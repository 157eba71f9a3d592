import type { AmazonWarehouseSettings } from '@holdfast/contracts';
import type { AdapterContext } from '../adapter.ts';
import type { Answer } from '../requests/answer.ts';
import { JsonApi, type ApiRequest } from '../requests/json-api.ts';
import { WarehouseError } from '../warehouse-error.ts';
import { fetchAccessToken } from './access-token.ts';

const MIN_PAUSE_MS = 1000;
const MAX_PAUSE_MS = 60_000;

export interface Operation extends ApiRequest {
  /** Amazon limits the rate of each operation by itself. */
  operation: 'summaries' | 'create' | 'get' | 'list' | 'cancel';
}

/** The connections that carry one access token. */
interface SignIn {
  api: JsonApi;
  renewAtMs: number;
  ended: AbortController;
}

/** Amazon's API: keeps an access token fresh, and reads its signals about the rate. */
export class SellingPartnerApi {
  private signIn: SignIn | null = null;
  private signingIn: Promise<SignIn> | null = null;
  private readonly refillMs = new Map<Operation['operation'], number>();

  constructor(
    private readonly settings: AmazonWarehouseSettings,
    private readonly context: AdapterContext,
  ) {}

  /** As `JsonApi.call`. The token is chosen after the wait for the rate limit, which may be long. */
  call<Result>(request: Operation, read: (answer: Answer) => Promise<Result>): Promise<Result> {
    return this.context.pace(async () => {
      const signIn = await this.currentSignIn();
      const seen = { answer: false };
      try {
        return await signIn.api.call(request, (answer) => {
          seen.answer = true;
          this.noteRate(request, answer);
          return read(answer);
        });
      } catch (error) {
        if (!(error instanceof WarehouseError)) throw error;
        // Turned away unheard: the token may be revoked, so the next call gets another.
        if (error.kind === 'notDone' && !seen.answer) signIn.renewAtMs = -Infinity;
        if (error.kind !== 'throttled') throw error;
        const pauseMs = error.retryAfterMs ?? this.refillMs.get(request.operation) ?? MIN_PAUSE_MS;
        throw new WarehouseError('throttled', error.message, pauseMs);
      }
    });
  }

  /** A 429 names no wait. Other answers give the requests a second that this account is allowed. */
  private noteRate({ operation }: Operation, answer: Answer): void {
    const perSecond = Number(answer.header('x-amzn-ratelimit-limit'));
    if (!(perSecond > 0)) return;
    const refillMs = Math.ceil(1000 / perSecond);
    this.refillMs.set(operation, Math.min(Math.max(refillMs, MIN_PAUSE_MS), MAX_PAUSE_MS));
  }

  private async currentSignIn(): Promise<SignIn> {
    if (this.signIn && this.context.nowMs() < this.signIn.renewAtMs) return this.signIn;
    this.signingIn ??= this.signInAnew().finally(() => (this.signingIn = null));
    return this.signingIn;
  }

  private async signInAnew(): Promise<SignIn> {
    const { baseUrl, requestTimeout: timeoutMs } = this.settings;
    const { value, renewAtMs } = await fetchAccessToken(this.settings, this.context);
    const old = this.signIn;
    // Whatever still carries the old token has met its deadline by then.
    if (old) setTimeout(() => old.ended.abort(), timeoutMs).unref();
    const ended = new AbortController();
    const api = new JsonApi(
      { baseUrl, timeoutMs, headers: { 'x-amz-access-token': value } },
      {
        nowMs: this.context.nowMs,
        pace: (alreadyPaced) => alreadyPaced(),
        signal: AbortSignal.any([this.context.signal, ended.signal]),
      },
    );
    this.signIn = { api, renewAtMs, ended };
    return this.signIn;
  }
}
