import { Socket } from 'node:net';
import type { ChannelModel } from 'amqplib';

/**
 * amqplib writes each message, and each part of a large one, to its socket by itself. That is a
 * system call and a wake-up of the broker each, so those of one tick are joined. It has no setting
 * for this: a version that keeps its socket elsewhere is only slower.
 */
export function joinWrites({ connection }: ChannelModel): void {
  const socket = 'stream' in connection ? connection.stream : null;
  if (!(socket instanceof Socket)) return;
  const write = socket.write.bind(socket);
  socket.write = (chunk: Uint8Array | string): boolean => {
    if (socket.writableCorked === 0) {
      socket.cork();
      process.nextTick(() => socket.uncork());
    }
    return write(chunk);
  };
}
