import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { testFile } from '../support/test-file.ts';

/** A receiver on loopback. It answers with `statuses` in turn, then 204. Null is no answer. */
export async function startReceiver(statuses: (number | null)[] = [], answerHeaders = {}) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const body = await text(request);
    requests.push({ headers: request.headers, body, event: JSON.parse(body) });
    const status = statuses.length > 0 ? statuses.shift() : 204;
    if (status !== null) response.writeHead(status, answerHeaders).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  testFile.atEnd(async () => {
    server.close();
    server.closeAllConnections();
  });
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/events`,
    requests,
    quantities: () => requests.map(({ event }) => event.payload.quantity),
  };
}
