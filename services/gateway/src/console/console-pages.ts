import { fileURLToPath } from 'node:url';
import { ProblemError } from '@holdfast/contracts';
import express, { Router, type RequestHandler } from 'express';
import helmet from 'helmet';

/** The bundler puts the console beside the code that is running. */
const FOLDER = fileURLToPath(new URL('console', import.meta.url));

/** Only the console's own files run, and no script can turn a string into markup. */
const PAGE_SECURITY_HEADERS = helmet({
  contentSecurityPolicy: {
    useDefaults: false,
    directives: {
      defaultSrc: ["'none'"],
      scriptSrc: ["'self'"],
      styleSrc: ["'self'"],
      imgSrc: ["'self'"],
      fontSrc: ["'self'"],
      connectSrc: ["'self'"],
      baseUri: ["'none'"],
      formAction: ["'none'"],
      frameAncestors: ["'none'"],
      requireTrustedTypesFor: ["'script'"],
    },
  },
  strictTransportSecurity: false,
  xFrameOptions: { action: 'deny' },
});

const page: RequestHandler = (request, response, next) => {
  if (request.path.startsWith('/assets/')) {
    next();
    return;
  }
  response.sendFile('index.html', { root: FOLDER }, (error?: NodeJS.ErrnoException) => {
    if (!error || response.headersSent) return;
    const detail = 'This gateway was built without the console. Start it with "holdfast".';
    if (error.code === 'ECONNABORTED') return;
    next(error.code === 'ENOENT' ? new ProblemError({ code: 'NOT_FOUND', detail }) : error);
  });
};

/** The same files for everyone: all that they show of the shop comes from the API. */
export function consolePages(): Router {
  return Router()
    .use(PAGE_SECURITY_HEADERS)
    .use('/assets', express.static(FOLDER, { index: false, redirect: false }))
    .get('/{*page}', page);
}
