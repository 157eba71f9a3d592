import { QueueRefused, type Listener, type Transport } from './transport.ts';

/** For services that share one process. It has no outside subscribers to publish to. */
export function memoryTransport(): Transport {
  const listeners = new Set<{ address: string; listener: Listener }>();
  return {
    connected: true,
    send(address, body, onUndelivered) {
      setImmediate(() => {
        const receivers = [...listeners].filter((entry) => entry.address === address);
        for (const { listener } of receivers) listener.onMessage(body);
        if (receivers.length === 0) onUndelivered?.();
      });
    },
    listen(address, listener) {
      const entry = { address, listener };
      listeners.add(entry);
      queueMicrotask(() => listener.onListening?.());
      return () => listeners.delete(entry);
    },
    publish: () => Promise.resolve(),
    replay: () => Promise.reject(new QueueRefused('This shop runs without RabbitMQ.')),
    close() {
      listeners.clear();
      return Promise.resolve();
    },
  };
}
