import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, test } from '@jest/globals';
import express from 'express';
import { listen } from './server.ts';

test('a connection past the bound is dropped, and idle ones make room for its retry', async () => {
  const app = express().get('/', (_request, response) => response.end());
  const server = await listen(
    { express: app, handle: app },
    '127.0.0.1',
    0,
    { upgrade: async () => undefined },
    1,
  );
  async function ask() {
    const socket = connect(Number(new URL(server.url).port), '127.0.0.1');
    const closed = new Promise((resolve) => socket.on('error', resolve).on('close', resolve));
    socket.write('GET / HTTP/1.1\r\nHost: shop\r\n\r\n');
    const answered = once(socket, 'data').then(
      () => true,
      () => false,
    );
    return { closed, isAnswered: await Promise.race([answered, closed.then(() => false)]) };
  }
  try {
    const idle = await ask();
    expect([idle.isAnswered, (await ask()).isAnswered]).toEqual([true, false]);
    await idle.closed;
    expect((await ask()).isAnswered).toBe(true);
  } finally {
    await server.closeAfter(Promise.resolve());
  }
});
