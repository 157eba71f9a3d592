import { enabledServices, LIVE_LIMITS, type Settings } from '@holdfast/contracts';
import { ServiceClient, type Logger, type Tracer, type Transport } from '@holdfast/runtime';
import { Authenticator } from './access/authenticator.ts';
import { ConsolePasses } from './access/console-passes.ts';
import { createTokenVerifier } from './access/tokens.ts';
import { WarehouseSignatures } from './access/warehouse-signatures.ts';
import { SoldOut } from './cache/sold-out.ts';
import { CACHE_LIMITS, StockCache } from './cache/stock-cache.ts';
import { PositionTokens } from './calls/position-tokens.ts';
import { consolePages } from './console/console-pages.ts';
import { consoleSignIn } from './console/console-sign-in.ts';
import { createApp } from './http/app.ts';
import { Pipeline } from './http/pipeline.ts';
import { listen } from './http/server.ts';
import { Admission } from './limits/admission.ts';
import { CouponGuesses } from './limits/coupon-guesses.ts';
import { RateLimit } from './limits/rate-limit.ts';
import { LiveServer } from './live/live-server.ts';
import { mcpEndpoint } from './mcp/mcp-endpoint.ts';
import { MediaLibrary, storeOf } from './media/media-library.ts';
import { keepPurging } from './media/purges.ts';
import { RequestObserver } from './metrics/request-observer.ts';
import { ROUTES } from './routes/routes.ts';

/** For those that are idle, or are being told to come back later. */
const SPARE_CONNECTIONS = 16_384;

export interface GatewayOptions {
  settings: Settings;
  host: string;
  /** 0 takes a free port. */
  port: number;
  /** The gateways of one shop share it, and so accept each other's position tokens. */
  operatorKey: string;
  /** An SPKI key for customers' tokens, used when the settings name no other. */
  localPublicKeyPem?: string | undefined;
  /** Uploads are kept in it, unless the settings name another store. */
  dataDir: string;
  /** It stays the caller's to close. */
  transport: Transport;
  logger: Logger;
  tracer?: Tracer | undefined;
  cacheLimits?: Partial<typeof CACHE_LIMITS>;
}

export interface Gateway {
  url: string;
  /** Takes no more requests, and answers those in flight first. */
  stop(): Promise<void>;
}

export async function startGateway(options: GatewayOptions): Promise<Gateway> {
  const { settings, operatorKey, logger } = options;
  const { api } = settings;
  if (operatorKey === '') throw new Error('The operator key is empty. Set HOLDFAST_OPERATOR_KEY.');
  const verifyToken = await createTokenVerifier(settings.auth, options.localPublicKeyPem, logger);
  const positionTokens = await PositionTokens.signedWith(operatorKey);
  const passes = await ConsolePasses.signedWith(operatorKey);
  const authenticator = new Authenticator(operatorKey, verifyToken, passes);
  const rateLimit = api.rateLimit === false ? null : new RateLimit(api.rateLimit);
  const admission = new Admission(api.maxRequestsInFlight, api.requestTimeout);
  const client = new ServiceClient(options.transport, logger);
  const live = new LiveServer({
    authenticator,
    rateLimit,
    maxConnections: api.maxWebSockets,
    limits: LIVE_LIMITS,
    hearsMarketplace: settings.marketplace.enabled,
    timeoutMs: api.requestTimeout,
    transport: options.transport,
    client,
    logger,
  });
  const limits = { ...CACHE_LIMITS, ...options.cacheLimits };
  const cache = new StockCache({ transport: options.transport, client, logger, limits });
  const media = new MediaLibrary(storeOf(settings.storage, options.dataDir), logger);
  const pipeline = new Pipeline({
    authenticator,
    signatures: new WarehouseSignatures(settings.warehouses),
    stripeWebhookSecret: settings.payments.stripe?.webhookSecret,
    couponGuesses: new CouponGuesses(settings.promotions.couponGuesses),
    rateLimit,
    timeoutMs: api.requestTimeout,
    admission,
    client,
    cache,
    soldOut: new SoldOut(cache, (owner) => live.includes(owner), settings.hooks !== undefined),
    enabled: enabledServices(settings),
    positionTokens,
    media,
    observer: new RequestObserver(logger, options.tracer),
    logger,
  });

  try {
    const signIn = consoleSignIn({ admission, authenticator, passes, rateLimit });
    const mcp = mcpEndpoint(pipeline, enabledServices(settings), api.corsOrigins);
    const app = createApp(ROUTES, pipeline, api, { webConsole: [signIn, consolePages()], mcp });
    const maxConnections = api.maxRequestsInFlight + api.maxWebSockets + SPARE_CONNECTIONS;
    const server = await listen(app, options.host, options.port, live, maxConnections);
    const stopPurging = settings.marketplace.enabled ? keepPurging(client, media, logger) : null;
    const stop = async (): Promise<void> => {
      stopPurging?.();
      await server.closeAfter(Promise.all([admission.drain(api.requestTimeout), live.stop()]));
      cache.stop();
      client.close();
    };
    let stopped: Promise<void> | undefined;
    return { url: server.url, stop: () => (stopped ??= stop()) };
  } catch (error) {
    client.close();
    throw error;
  }
}
