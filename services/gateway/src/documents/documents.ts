import { Router, type RequestHandler } from 'express';
import { digest } from '../digest.ts';
import type { Route } from '../routes/route.ts';
import { asyncApiDocument } from './asyncapi.ts';
import { openApiDocument } from './openapi.ts';
import { viewer } from './viewer.ts';

/** What the gateway says of itself. It is the same for every shop, and open to anyone. */
export function documents(routes: readonly Route[]): Router {
  const openApi = madeOnFirstUse(() => openApiDocument(routes));
  return Router()
    .get('/openapi.json', openApi)
    .get('/asyncapi.json', madeOnFirstUse(asyncApiDocument))
    .use('/docs', viewer());
}

function madeOnFirstUse(make: () => object): RequestHandler {
  let json: Buffer | undefined;
  let tag: string | undefined;
  return (_request, response) => {
    json ??= Buffer.from(JSON.stringify(make()));
    tag ??= `"${digest(json.toString())}"`;
    response.set({ ETag: tag, 'Cache-Control': 'no-cache' }).type('json').send(json);
  };
}
