import { ProblemError, type Settings } from '@holdfast/contracts';
import { reasonOf } from '@holdfast/runtime';
import cors from 'cors';
import express, { type ErrorRequestHandler, type Express, type RequestHandler } from 'express';
import type { Request, Response } from 'express';
import { documents } from '../documents/documents.ts';
import { MCP_SESSION_HEADER } from '../mcp/mcp-endpoint.ts';
import type { Route } from '../routes/route.ts';
import type { Pipeline } from './pipeline.ts';
import { badEncoding, parseQueryString } from './query-string.ts';
import { SECURITY_HEADERS } from './security-headers.ts';

const EXPOSED_HEADERS = [
  'X-Session-Id',
  'X-Holdfast-Position',
  'X-Correlation-Id',
  'Retry-After',
  MCP_SESSION_HEADER,
];

export interface App {
  express: Express;
  handle(request: Request, response: Response): void;
}

export function createApp(
  routes: readonly Route[],
  pipeline: Pipeline,
  { trustProxy, corsOrigins }: Settings['api'],
  mounted: { webConsole: RequestHandler[]; mcp: RequestHandler },
): App {
  const app = express().disable('x-powered-by').set('query parser', parseQueryString);
  try {
    app.set('trust proxy', trustProxy);
  } catch (error) {
    const expected = 'Expected true, false, a number of proxies, or their addresses';
    throw new Error(`api.trustProxy: ${expected} (${reasonOf(error)}).`, { cause: error });
  }
  app.use((_, response, next) => {
    response.set(SECURITY_HEADERS);
    next();
  });
  const origin = corsOrigins.includes('*') ? '*' : corsOrigins;
  const allowOrigins =
    corsOrigins.length > 0 ? cors({ origin, exposedHeaders: EXPOSED_HEADERS, maxAge: 7200 }) : null;
  if (allowOrigins) app.use(allowOrigins);
  for (const path of new Set(routes.map((route) => route.path))) {
    const atPath = routes.filter((route) => route.path === path);
    app.all(path, byMethod(atPath, pipeline));
  }
  app.all('/mcp', mounted.mcp);
  app.use('/console', mounted.webConsole);
  app.use(documents(routes));
  app.use(({ method, path }) => {
    const detail = `There is no route ${method} ${path.slice(0, 200)}.`;
    throw new ProblemError({ code: 'NOT_FOUND', detail });
  });
  app.use(refusal(pipeline));

  const findRoute = byFixedPath(routes);
  return {
    express: app,
    handle(request, response) {
      const route = findRoute(request);
      if (!route) return void app(request, response);
      const serve = (): void => {
        pipeline.serve(route, request, response).catch(() => response.destroy());
      };
      if (allowOrigins) allowOrigins(request, response, serve);
      else serve();
    },
  };
}

/** The busiest paths have no parameter, and so need none of Express's walk through its layers. */
function byFixedPath(routes: readonly Route[]): (request: Request) => Route | undefined {
  const fixed = routes.filter(({ path }) => !path.includes(':'));
  const byAddress = new Map(fixed.map((route) => [`${route.method} ${route.path}`, route]));
  return ({ method, url }) => {
    const queryAt = url.indexOf('?');
    return byAddress.get(`${method} ${queryAt < 0 ? url : url.slice(0, queryAt)}`);
  };
}

function byMethod(routes: Route[], pipeline: Pipeline): RequestHandler {
  const methods = new Map<string, Route>(routes.map((route) => [route.method, route]));
  const read = methods.get('GET');
  if (read) methods.set('HEAD', read);
  const allowed = [...methods.keys()].join(', ');
  return (request, response) => {
    const route = methods.get(request.method);
    if (route) return pipeline.serve(route, request, response);
    response.setHeader('Allow', allowed);
    const detail = `This path takes ${allowed}, not ${request.method}.`;
    throw new ProblemError({ code: 'METHOD_NOT_ALLOWED', detail });
  };
}

function refusal(pipeline: Pipeline): ErrorRequestHandler {
  return (error: unknown, request, response, next) => {
    if (response.headersSent) {
      next(error);
      return;
    }
    pipeline.refuse(blameSender(error), request, response);
  };
}

/** Express and its file server give a 4xx `status` to what is the request's fault. */
function blameSender(error: unknown): unknown {
  if (error instanceof URIError) return badEncoding('path');
  const status = error instanceof Error && 'status' in error ? Number(error.status) : 500;
  if (status >= 500 || status === 404) return error;
  const detail = `The file cannot be sent as this request's headers ask (${reasonOf(error)}).`;
  return new ProblemError({ code: 'INVALID_REQUEST', detail });
}
