import { invalidField, ProblemError, type ServiceName } from '@holdfast/contracts';
import type { RequestHandler } from 'express';
import type { Pipeline } from '../http/pipeline.ts';
import type { ToolServer } from './tool-server.ts';

export const MCP_SESSION_HEADER = 'Mcp-Session-Id';

export function mcpEndpoint(
  pipeline: Pipeline,
  enabled: readonly ServiceName[],
  corsOrigins: readonly string[],
): RequestHandler {
  let toolServer: Promise<ToolServer> | undefined;
  return (request, response) => {
    requireKnownOrigin(request.get('origin'), corsOrigins);
    if (request.method !== 'POST') {
      response.setHeader('Allow', 'POST');
      const detail = `This path takes POST, not ${request.method}: it keeps no stream or session.`;
      throw new ProblemError({ code: 'METHOD_NOT_ALLOWED', detail });
    }
    // A client sends this header back by itself, so a guest keeps a cart without any set-up.
    request.headers['x-session-id'] ??= request.get(MCP_SESSION_HEADER);
    return pipeline.receive(request, response, async (visit) => {
      if (Array.isArray(visit.message)) {
        // It would count as one request against the rate limit.
        throw new ProblemError(invalidField('body', 'Expected one message, not a batch'));
      }
      const { newSessionId } = visit.caller;
      if (newSessionId)
        response.set({ [MCP_SESSION_HEADER]: newSessionId, 'X-Session-Id': newSessionId });
      // Loaded late, since most shops never serve a tool.
      toolServer ??= import('./tool-server.ts').then((loaded) => new loaded.ToolServer(enabled));
      await (await toolServer).answer(visit, request, response);
    });
  };
}

/** The gateway's own host is no exception, since a page can point its own name at any address. */
function requireKnownOrigin(origin: string | undefined, known: readonly string[]): void {
  if (origin === undefined || known.includes(origin) || known.includes('*')) return;
  const quoted = JSON.stringify(origin.slice(0, 200));
  const detail = `Pages of ${quoted} may not call tools. Add it to api.corsOrigins to let them.`;
  throw new ProblemError({ code: 'FORBIDDEN', detail });
}
